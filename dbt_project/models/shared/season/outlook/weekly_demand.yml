models:
  - name: weekly_demand
    description: >-
      One row per area, week and band: the mean power to serve, and the part of it that is firm exports (§2.4.3.1).
