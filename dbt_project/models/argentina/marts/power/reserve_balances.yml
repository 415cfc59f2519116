models:
  - name: reserve_balances
    description: >-
      One row per reserve service and spot interval in which the service is to be assigned. It compares the reserve that
      is needed with the reserve that was assigned, so it shows any shortfall (Anexo 23 §5.6, §6.3; Anexo 36 §5.2;
      Anexo 21 §5.2). A service whose assignments are given has no rows.
    config:
      tags: [programme, results]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [service, start]}
    columns:
      - name: service
        data_type: varchar
        description: >-
          The reserve: `primary` or `secondary` regulation; the short-term reserves `operating`, `ten_minute`, `cold`
          and `four_hour`; or the auctioned reserves `contingent` and `reliability`.
        data_tests:
          - accepted_values:
              arguments: {values: [primary, secondary, operating, ten_minute, cold, four_hour, contingent, reliability]}
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: needed_mw
        data_type: decimal(24,6)
        description: >-
          The reserve that is needed, in MW: the need of the whole system plus the needs of single areas.
      - name: assigned_mw
        data_type: decimal(24,6)
        description: The reserve that was assigned to units and interruptible users, in MW. It is 0 where none was.
