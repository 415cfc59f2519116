models:
  - name: forecast_profiles
    description: >-
      One row per party, typical day and hour: the net power that is expected where no forecast is given (§3.1.2, ROME
      art. 40). A consumer's shape is that of `demand_shapes` for this calendar month, or else of the latest month on
      record, or else of `demand_shapes` for any month, or else the season's. Its level is that of `demand_outlook`,
      or else of the latest month on record. A unit repeats its typical days of that month.
    data_tests:
      - unique_key:
          arguments: {columns: [party, typical_day, hour]}
