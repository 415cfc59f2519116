models:
  - name: market_prices
    description: >-
      One row per area and spot interval. An area has the Market's spot price, or its own local price while it is split
      off (Anexo 5 §5.4, Anexo 26 §4.2). A price from the dispatch is limited to the parameter `spot_price_cap`, where
      that is set. Prices that are given, or kept from an issued revision, are used unchanged.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
    columns:
      - name: area
        data_type: varchar
        description: '{{ doc("area") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: price
        data_type: decimal(24,6)
        description: The spot price of energy before node factors, in currency per MWh.
      - name: marginal_cost
        data_type: decimal(24,6)
        description: The same price before the cap, in currency per MWh. It equals `price` where prices are given.
      - name: set_by
        data_type: varchar
        description: >-
          What set the price. It is the code of the marginal unit or offer, or `failure_1` to `failure_4` for a failure
          machine (a step of unmet demand). It is `floor` or `ceiling` where the price of the interval before held it,
          and `given` where prices are an input.
