models:
  - name: initial_power_charges
    description: >-
      One row per paying agent, price of power, and consumer or export that the agent pays for. It holds the charges for
      dispatched power, reserve and associated services before contracts move any part of them (§2.5.3.2.3, §2.5.3.3.3,
      §2.5.3.4.3). A distributor pays the seasonal prices where they are given, and other agents pay the month's prices.
      A trader pays for its share of a large user's demand. Here a positive amount is one that the agent pays.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, detail, is_export]}
