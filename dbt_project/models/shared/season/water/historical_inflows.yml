models:
  - name: historical_inflows
    description: >-
      One row per reservoir, day of the year ahead and historical year, with the flow on the same day of that year in
      m³/s (§2.3). A historical year runs for twelve months from the season's first month, and counts only if every
      reservoir in `inflow_history` covers all of it. Years from the season's start onwards were not known to the
      operator, so they are used only if there is no earlier year.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, date, year]}
