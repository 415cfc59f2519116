models:
  - name: prices_at_market
    description: >-
      One row per interval: the Market's own price, PM (§2.4.2).
