models:
  - name: firm_settings
    description: >-
      One row per month in `capacity_months`, with the settings of the solver of firm capacity (ROME arts. 56, 59). It
      lists the areas and their regions, and the exceedance probabilities that the solver may try, starting from the
      `usual` one. An exceedance of 0.95 selects a year so dry that 95% of the historical years have more hydro energy.
    data_tests:
      - unique_key:
          arguments: {columns: [month]}
