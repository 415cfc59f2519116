models:
  - name: days
    description: >-
      One row per day of the month: its type, and the typical day that it counts towards (§2.5.2.2.2).
