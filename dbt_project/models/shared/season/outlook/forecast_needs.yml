models:
  - name: forecast_needs
    description: >-
      One row per hour of the year ahead, with the whole system's forecast demand and the reserves that it will need, in
      MW (§2.4.1, §2.5.3.3.1). There is a column for each of primary, secondary, operating, ten-minute and cold reserve.
      Areas' requirements are added to the system's.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
