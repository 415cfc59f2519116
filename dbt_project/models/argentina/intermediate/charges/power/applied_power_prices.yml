models:
  - name: applied_power_prices
    description: >-
      One row per kind of price in demand's charges for power, and for the prices of associated services one row per
      area. A price in the input table `power_prices` is used as published. Where that table gives none of the month's
      own prices, each is the month's cost divided by the quantity that its payers buy (§2.5.3.2.2, §2.5.3.3.2,
      §2.5.3.4.1). Only the price of services weights that quantity by the adaptation factor.
    data_tests:
      - unique_key:
          arguments: {columns: [kind, area]}
