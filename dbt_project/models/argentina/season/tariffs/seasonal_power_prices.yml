models:
  - name: seasonal_power_prices
    description: >-
      One row per priced quarter and price of power for distributors: PHRBAS and PHRCONF, and both by the month
      (§2.5.3.2.1); PESTRES (§2.5.3.3.1); and PESTSER, for the Market and each area that was split off (§2.5.3.4.2). An
      indicative quarter leaves the balances out.
