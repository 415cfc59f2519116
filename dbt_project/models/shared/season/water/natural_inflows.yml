models:
  - name: natural_inflows
    description: >-
      One row per reservoir, year of inflows and week: its own inflow in that year, and with the forecast put over it
      (§2.3). With no history, the forecast is the only year.
