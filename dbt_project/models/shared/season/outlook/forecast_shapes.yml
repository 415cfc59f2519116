models:
  - name: forecast_shapes
    description: >-
      One row per consumer, month of the year ahead, typical day and hour, with the shape of its demand before scaling
      (§2.5.2.2.2). The first shape that exists is used: the one in `demand_shapes` for that calendar month, the one on
      record for that calendar month, the one in `demand_shapes` with no month, or the consumer's latest shape of any
      month. `is_its_own` is false in that last case.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, month, day_type, hour]}
