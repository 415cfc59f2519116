models:
  - name: interval_seasonal_prices
    description: >-
      One row per distributor and interval that has one: PEST, for its band (§2.4.6).
