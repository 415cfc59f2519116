models:
  - name: natural_inflows
    description: >-
      One row per reservoir, historical year and week, with the reservoir's own inflow in hm³ for a full week (§2.3).
      `historical_hm3` follows the history. `hm3` follows the forecast in `inflows` on the days that have one, and the
      history on the others. A reservoir with no history takes the forecast in both. With no history at all, the
      season's own year is the only year.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, year, week_start]}
