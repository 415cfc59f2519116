models:
  - name: typical_forecast
    description: >-
      One row per consumer, month of the year ahead, typical day and hour, with its forecast demand in MW (Anexo 37 §3).
      The consumer's shape from `forecast_shapes` is scaled so that the month adds up to its energy in
      `forecast_energy`. `days` counts the month's days of that type.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, month, day_type, hour]}
