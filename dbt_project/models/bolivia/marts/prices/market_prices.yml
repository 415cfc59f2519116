models:
  - name: market_prices
    description: >-
      One row per area and interval: the marginal cost, before loss factors (ROME art. 63). Given and issued prices
      stand.
