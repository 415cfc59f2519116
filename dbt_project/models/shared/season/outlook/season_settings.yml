models:
  - name: season_settings
    description: >-
      One row, with the settings of the season's solvers (§2.2). It holds the areas, the hours of each time band in a
      week, the parameters of the water valuation, and the prices of power in the market's currency. `dollar` is the
      last exchange rate given by the quarter's first day. `losses_share` is the expected losses as a share of demand:
      the parameter `forecast_losses_share`, or else the share in the months on record.
    data_tests:
      - at_most_one_row
