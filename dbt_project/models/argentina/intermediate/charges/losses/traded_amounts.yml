models:
  - name: traded_amounts
    description: >-
      One row per agent of the market: the value of all the energy and power that it bought plus all that it sold in the
      month, contracts included (later Capítulo 4, §4.12.4.3). Contracted energy with neither a price nor a monthly fee
      is valued at the Market's price. The operator's budget is shared by these amounts, so the table is empty under
      `ar-1999` and where `operator_budget` is not set.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
