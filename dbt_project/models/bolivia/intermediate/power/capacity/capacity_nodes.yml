models:
  - name: capacity_nodes
    description: >-
      One row per month in `capacity_months` and node, with its transmitter and its prices of capacity, in currency per
      MW a month (ROME arts. 62, 63). `price` is the node's price of peak power (PNP). It comes from `capacity_prices`,
      or else is the basic price (PBP) times the node's adaptation factor. `cold_price` is the price of cold reserve, a
      share of the node's price. Past months keep the prices that they were billed at. This month has rows only if
      `peak_demand` covers it.
    data_tests:
      - unique_key:
          arguments: {columns: [month, node]}
