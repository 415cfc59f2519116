models:
  - name: market_prices
    description: >-
      One row per area and spot interval, with the price of energy before node factors (ROME art. 63). It is the
      marginal cost from `marginal_units`, or the price in the input table `market_prices` where that is given. A day
      with an issued programme takes that programme's prices, unless the parameter `prices_from_meters` is 1. A run with
      `--keep-prices` takes the prices of the month's revision.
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
        description: The area's price, in currency per MWh, before node factors.
      - name: marginal_cost
        data_type: decimal(24,6)
        description: The same as `price`, in currency per MWh, because Bolivia has no price cap.
      - name: set_by
        data_type: varchar
        description: The code of the thermal unit that set the price, or `given` where the price comes from the inputs.
