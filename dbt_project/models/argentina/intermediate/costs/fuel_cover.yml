models:
  - name: fuel_cover
    description: >-
      One row per plant, fuel and interval under a quota or a stock: the share of the plant's metered generation that
      the fuel can cover (§3.2.4.3). Each unit is taken to burn its cheapest fuel until that runs out.
