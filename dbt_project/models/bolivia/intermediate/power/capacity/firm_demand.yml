models:
  - name: firm_demand
    description: >-
      One row per area and month: its demand at the peak (ROME arts. 58, 62).
