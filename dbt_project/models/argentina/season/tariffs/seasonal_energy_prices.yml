models:
  - name: seasonal_energy_prices
    description: >-
      One row per distributor, priced quarter and band: PEST, which is PREF at its node plus SPPL. With no energy to
      bear it, APTRIPL is carried to the next quarter (§2.4.6).
