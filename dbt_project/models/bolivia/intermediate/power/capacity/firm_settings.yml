models:
  - name: firm_settings
    description: >-
      One row per month that is settled: the grid's areas, and the exceedances that are tried (ROME arts. 56, 59).
