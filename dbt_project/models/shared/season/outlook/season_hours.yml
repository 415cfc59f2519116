models:
  - name: season_hours
    description: >-
      One row per hour of the year ahead: its week, month and quarter, and whether power is paid in it (§2.5.2.2).
