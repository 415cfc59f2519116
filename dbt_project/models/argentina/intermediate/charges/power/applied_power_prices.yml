models:
  - name: applied_power_prices
    description: >-
      One row per price of demand's charges, and for services each area: as published, or the month's cost over what its
      payers buy. Only services weigh that by the adaptation factor (§2.5.3.2.2, §2.5.3.3.2, §2.5.3.4.1).
