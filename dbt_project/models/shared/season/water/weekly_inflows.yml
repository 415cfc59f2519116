models:
  - name: weekly_inflows
    description: >-
      One row per reservoir, historical year and week, with the inflow that the solver uses, in hm³ (Anexo 22 §4). It is
      the figure in `natural_inflows` if the reservoir, or one downstream of it, is large enough to be simulated on its
      historical series. Any other reservoir has the mean of all years in every year.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, year, week_start]}
