models:
  - name: scheduled_power
    description: >-
      One row per thermal or hydro unit and interval, with the power that the unit was scheduled to generate and whether
      it was spinning (Anexo 23 §3.1; Anexo 36 §5.3). The schedule is the operator's order. Without an order it is the
      dispatch, and without either it is the metered power. What a call of reserve added is taken off an order or the
      metered power, and both count as zero in a run that a call started.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
