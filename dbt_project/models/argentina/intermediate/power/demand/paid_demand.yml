models:
  - name: paid_demand
    description: >-
      One row per consumer and quarter hour within the paid hours: the consumer's net metered demand, in MW
      (§2.5.3.1.2). A large user that lies behind a distributor's meters is taken off the distributor's demand. The
      table is empty unless the charges for power are settled.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
