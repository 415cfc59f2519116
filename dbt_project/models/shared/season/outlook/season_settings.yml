models:
  - name: season_settings
    description: >-
      One row: what the solvers are told, the exchange rate as the quarter starts, and the losses to expect (§2.2).
