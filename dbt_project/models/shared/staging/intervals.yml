models:
  - name: intervals
    description: >-
      One row per spot interval of the month (§1.7). A spot interval is the time for which one price holds: 60, 30 or 15
      minutes. `number` counts the intervals from 0, and `finish` is the start of the next interval.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
