models:
  - name: dry_hours
    description: >-
      One row per hour of the year ahead that falls in the dry season, from May to October, with the system's forecast
      demand in MW. Hydro units' firm capacity is based on those months (ROME art. 56).
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
