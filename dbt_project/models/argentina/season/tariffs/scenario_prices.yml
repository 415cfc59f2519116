models:
  - name: scenario_prices
    description: >-
      One row per priced quarter, scenario, year of inflows and band: PMM, the weeks' price weighed by DEMABAST
      (§2.4.3.2).
