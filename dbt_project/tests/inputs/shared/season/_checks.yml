data_tests:
  - name: forecast_gaps
    description: >-
      Refuses a season that lacks a consumer's monthly demand or typical week, an exchange rate, or the share of losses.

  - name: later_inflows
    description: >-
      Notes inflow history from after the start of the season, which was not known then (§2.3). It is used only if no
      whole year of inflows comes before the season.

  - name: output_gaps
    description: >-
      Refuses a unit whose output the season takes as given, when some week has neither an expected output nor last
      year's on record.

  - name: water_gaps
    description: >-
      Refuses inflows that do not cover a whole year, and a reservoir that no water reaches. Also refuses a missing
      opening volume, and an opening or typical volume outside the reservoir's limits.
