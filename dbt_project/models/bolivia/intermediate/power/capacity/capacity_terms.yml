models:
  - name: capacity_terms
    description: >-
      One row per term of every amount for capacity, in this month and, in November, in the year before (ROME arts. 68,
      71).
