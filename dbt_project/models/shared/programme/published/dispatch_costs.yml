models:
  - name: dispatch_costs
    description: >-
      One row per interval: the cost of the schedule at the Market, which is that of fuel, water, trade, starts and
      unserved demand (§3.2.2, §3.4.3).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
    columns:
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: cost
        data_type: decimal(24,2)
        description: The interval's cost, in currency.
