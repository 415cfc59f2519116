models:
  - name: published_reserves
    description: >-
      One row per unit, reserve service and spot interval, with separate rows for reserve that is exported or that an
      agent forced. It holds the units' rows of `reserves`, added up over their sources, as the operator would publish
      them (Anexo 23 §5.8, §6.5; Anexo 36 §6.1). An agent that checks its own bill can give these rows as the input
      table `reserve_assignments`.
    config:
      tags: [programme, results]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, service, start, to_area, requester]}
    columns:
      - name: party
        data_type: varchar
        description: '{{ doc("unit") }}'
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
      - name: finish
        data_type: timestamp
        description: The end of the spot interval, which is the start of the next one.
      - name: mw
        data_type: decimal(24,6)
        description: The reserve, in MW.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The price at the Market, in currency per MW and hour. For regulation it is the price of Anexo 23 (PRP or PRS).
          It is empty for a reserve that is priced only in the paid hours where the interval is outside them.
      - name: offered_mw
        data_type: decimal(24,6)
        description: '{{ doc("argentina_reserve_offered_mw") }}'
      - name: obliged_mw
        data_type: decimal(24,6)
        description: '{{ doc("argentina_reserve_obliged_mw") }}'
      - name: to_area
        data_type: varchar
        description: '{{ doc("argentina_reserve_to_area") }}'
      - name: requester
        data_type: varchar
        description: '{{ doc("argentina_reserve_requester") }}'
