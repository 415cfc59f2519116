models:
  - name: weekly_demand
    description: >-
      One row per area, week and time band, with the mean power that the simulation must serve (§2.4.3.1). `mw` is the
      forecast demand with losses, plus firm exports. `export_mw` is the part that is exports.
    data_tests:
      - unique_key:
          arguments: {columns: [area, week_start, band]}
