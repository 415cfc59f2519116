models:
  - name: seasonal_additional_prices
    description: >-
      One row per priced quarter and band: PERDEST, which is PREF by %PERDE plus AJUSA (§2.4.7.2). %PERDE is the last
      year's unless a forecast is given; with neither there is no price.
