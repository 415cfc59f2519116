models:
  - name: season_hours
    description: >-
      One row per hour of the year ahead, with its time band, type of day, week, calendar month and quarter. `is_paid`
      is true in the hours in which power is paid (§2.5.2.2).
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
