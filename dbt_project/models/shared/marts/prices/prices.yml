models:
  - name: prices
    description: >-
      One row per node and spot interval. The node's price is its area's price times its node factor (§3.5.1). The
      factor comes from the inputs, or from the load flow where the month is dispatched over `lines`. A day with an
      issued programme takes that programme's factor. A run with `--keep-prices` takes every column from the issued
      revision instead.
    config:
      tags: [programme, results]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [node, start]}
    columns:
      - name: node
        data_type: varchar
        description: '{{ doc("node") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: price
        data_type: decimal(24,6)
        description: The spot price of energy at the node, in currency per MWh, after any price cap.
      - name: marginal_cost
        data_type: decimal(24,6)
        description: >-
          The same price before any price cap, in currency per MWh. It equals `price` where no cap applies, and where
          prices are given.
      - name: set_by
        data_type: varchar
        description: >-
          What set the area's price. It is a unit's code, or `given` where the price comes from the input table
          `market_prices`. In Argentina it can also be `import` or `export` followed by an offer's code,
          `failure_1` to `failure_4` for a step of unserved demand, or `floor` or `ceiling` where the price of the
          interval before was held (Anexo 5 §5.3).
      - name: node_factor
        data_type: decimal(24,6)
        description: >-
          The node factor that was applied (FN), which is the node's price divided by its area's price. It has no unit.
