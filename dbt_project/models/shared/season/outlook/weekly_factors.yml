models:
  - name: weekly_factors
    description: >-
      One row per node, week and band: its mean node factor (§2.4.2).
