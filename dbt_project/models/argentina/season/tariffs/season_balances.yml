models:
  - name: season_balances
    description: >-
      One row per fund or account: its balance a month before the quarter starts, as given or as on record (§2.4.5).
