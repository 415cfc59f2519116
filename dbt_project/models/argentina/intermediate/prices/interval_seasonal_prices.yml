models:
  - name: interval_seasonal_prices
    description: >-
      One row per distributor and spot interval that `seasonal_prices` covers: the distributor's seasonal price of
      energy (PEST) for the interval's time band, in currency per MWh (§2.4.6).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
