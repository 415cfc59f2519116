models:
  - name: recognised_costs
    description: >-
      One row per thermal unit and day: the lesser of each declared value and its reference (ROME arts. 26, 31). A
      season goes on with the last ones.
