models:
  - name: reserve_auction
    description: >-
      One row per offer of reserve and date: its price, its place in the day's result, and why it is rejected, if it
      is (§3.1.3.2; Anexo 15 §3). The accepted power is the most in any interval of the day.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, date, offered_price]}
    columns:
      - name: service
        data_type: varchar
        description: The reserve service, as in `reserve_offers`.
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: offered_mw
        data_type: decimal(24,6)
        description: The power that is offered, in MW.
      - name: offered_price
        data_type: decimal(24,6)
        description: The price that is asked, in currency per MW and hour.
      - name: accepted_mw
        data_type: decimal(24,6)
        description: The power that is accepted, in MW.
      - name: paid_price
        data_type: decimal(24,6)
        description: The price that the unit's accepted power is paid, in currency per MW and hour.
      - name: rejection
        data_type: varchar
        description: Why the offer is not valid, in words.
