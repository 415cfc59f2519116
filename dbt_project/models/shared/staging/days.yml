models:
  - name: days
    description: >-
      One row per day of the month, or of the year ahead in a season. `day_type` is `working`, `half_day` or `holiday`.
      The input table `calendar` decides it where the day is listed. Otherwise Sundays and public holidays are holidays,
      and Saturdays are half days. `typical_day` also names the weekday of a working day, and says which typical demand
      curve the day belongs to (§2.5.2.2.2). `working_days_in_week` counts the whole week, including its days outside
      the period.
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
