models:
  - name: season_weeks
    description: >-
      One row per week that has a day in the year ahead. A week belongs to the month and the quarter that hold its
      Thursday, and so at least four of its days (Anexo 13 §5.1). If that Thursday lies outside the year, the week
      belongs to the year's first or last month.
    data_tests:
      - unique_key:
          arguments: {columns: [week_start]}
