models:
  - name: reserves
    description: >-
      One row per unit or interruptible user, reserve service, spot interval and source of the reserve. Reserve that is
      exported, or that an agent forced, has its own row. The table gathers the reserves that were given and those that
      were assigned here, each with its price at the Market (§2.5.2.4; Anexos 21, 23, 36 and 37). Where primary
      regulation is assigned here, every scheduled thermal or hydro unit has a row for its obligation, even if it holds
      no reserve.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, service, start, source, to_area, requester]}
    columns:
      - name: party
        data_type: varchar
        description: The code of the unit, or of the interruptible large user.
      - name: service
        data_type: varchar
        description: '{{ doc("argentina_reserve_service") }}'
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  primary, secondary, operating, ten_minute, cold, four_hour, contingent, reliability, medium_term,
                  spinning, planned_cold,
                ]
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: source
        data_type: varchar
        description: >-
          Where the reserve comes from. `given` is a row of `reserve_assignments`, and `auction` was won in the auction
          of contingent or reliability reserve. `spinning` is spare power of a running unit, and `reduced` is secondary
          regulation for which a plant generates less. `exported` is primary regulation for another zone. `planned` is
          cold reserve from the annual predispatch, `stopped` is a stopped unit on the merit list, and `interruptible`
          is an interruptible user.
        data_tests:
          - accepted_values:
              arguments: {values: [given, auction, spinning, reduced, exported, planned, stopped, interruptible]}
      - name: mw
        data_type: decimal(24,6)
        description: >-
          The reserve, in MW. A hydro unit's auctioned reliability reserve is already divided by its peaking ratio
          (REM).
      - name: price
        data_type: decimal(24,6)
        description: >-
          The price at the Market, in currency per MW and hour. For regulation it is the price of Anexo 23 (PRP or PRS).
          It is empty for an interruptible user, and for a reserve that is priced only in the paid hours where the
          interval is outside them.
      - name: obliged_mw
        data_type: decimal(24,6)
        description: '{{ doc("argentina_reserve_obliged_mw") }}'
      - name: offered_mw
        data_type: decimal(24,6)
        description: '{{ doc("argentina_reserve_offered_mw") }}'
      - name: to_area
        data_type: varchar
        description: '{{ doc("argentina_reserve_to_area") }}'
      - name: requester
        data_type: varchar
        description: '{{ doc("argentina_reserve_requester") }}'
      - name: is_void
        data_type: boolean
        description: >-
          True where a breach of primary or secondary regulation in this month cancels the month's pay for that service
          (Anexo 23 §12).
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty unless `source` is `given`.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty unless `source` is `given`.
