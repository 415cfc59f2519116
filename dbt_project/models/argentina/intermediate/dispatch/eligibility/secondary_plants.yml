models:
  - name: secondary_plants
    description: >-
      One row per plant and day on which the plant offers secondary regulation and has a qualified unit that is not
      suspended (Anexo 23 §6.1, §12.2). `price_share` is its offer as a share of the Market's price, limited to the
      maximum. `ramp_mw_per_hour` is the sum of its units' ramps, and is empty where any of them has no limit.
    data_tests:
      - unique_key:
          arguments: {columns: [plant, date]}
