models:
  - name: seasonal_costs
    description: >-
      One row per thermal unit, week and block: its mean CV at full load, and that before loss factors (ROME art. 31).
