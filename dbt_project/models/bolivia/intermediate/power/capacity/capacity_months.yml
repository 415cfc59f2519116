models:
  - name: capacity_months
    description: >-
      One row per month whose capacity is settled: this one and, in November, those of the year before (ROME art. 61). A
      past month `is_recorded` if its own grid, hydro energy and parameters were read. A November that was issued by an
      earlier version did not read them, and is verified with its own.
