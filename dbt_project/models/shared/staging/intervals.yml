models:
  - name: intervals
    description: >-
      One row per spot interval of the month (§1.7).
