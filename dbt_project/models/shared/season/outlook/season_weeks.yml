models:
  - name: season_weeks
    description: >-
      One row per week of the year ahead, which belongs to the month and quarter that hold four of its days (Anexo 13
      §5.1).
