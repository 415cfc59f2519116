models:
  - name: season_load_curve
    description: >-
      One row per level of the system's forecast demand from May to October, rounded up to a whole MW, with the number
      of hours at that level. This is the load-duration curve on which hydro energy is placed to find firm capacity
      (ROME art. 57).
    data_tests:
      - unique_key:
          arguments: {columns: [mw]}
