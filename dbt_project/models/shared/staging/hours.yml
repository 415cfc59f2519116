models:
  - name: hours
    description: >-
      One row per hour of the month, or of the year ahead in a season, with its type of day and its time band (`valley`,
      `rest` or `peak`). Capítulo 1 names the bands, and parameters give the hour at which each band starts.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
