models:
  - name: local_price_deviations
    description: >-
      One row per distributor and month, for this month and those of the three before it that are on record. It holds
      APPL, which is what local prices added to the cost of the energy that the distributor bought at the seasonal price
      (§2.4.4). A later quarter's seasonal price recovers that amount. An interval counts only while the dispatch splits
      the distributor's area from the Market. Where prices are given and no dispatch runs, any difference from the
      Market's price counts.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, month]}
    columns:
      - name: agent
        data_type: varchar
        description: The code of the distributor.
      - name: month
        data_type: date
        description: The first day of the month in which the energy was bought.
      - name: amount
        data_type: decimal(24,2)
        description: >-
          APPL, in currency. It is the energy bought at the seasonal price times the difference between the node's price
          and the price that the node would have had if joined to the Market. It is negative where local prices were
          lower.
      - name: quarter
        data_type: date
        description: >-
          The first day of the quarter whose seasonal price recovers the amount. Quarters start in February, May, August
          and November. For example, January, February and March go into the quarter that starts in May.
      - name: quarter_amount
        data_type: decimal(38,2)
        description: >-
          APTRIPL, in currency: the sum of `amount` over the distributor's rows in this table that have the same
          `quarter`. It is the quarter's whole amount only where all three of its months are in the table.
