models:
  - name: reference_energy_prices
    description: >-
      One row per priced quarter and band: PREF, the probable price that the fund's state selects (§2.4.6).
