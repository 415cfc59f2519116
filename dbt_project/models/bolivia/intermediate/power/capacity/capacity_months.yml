models:
  - name: capacity_months
    description: >-
      One row per month whose capacity this run settles. That is this month and, in November, each month on record of
      the year before, which is settled again (ROME art. 61). `is_recorded` is true for a past month whose own grid,
      hydro energy and parameters were read. It is false for this month. It is also false when a November is verified
      whose revision did not store those figures, and November's own figures are then used.
    data_tests:
      - unique_key:
          arguments: {columns: [month]}
