models:
  - name: historical_inflows
    description: >-
      One row per reservoir, day ahead and year of inflows: that day's flow in that year (§2.3). A year starts as the
      quarter does, and counts only if every series covers it. Years from the season's start on were not known to the
      operator, so they count only where there is no earlier one.
