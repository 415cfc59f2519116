models:
  - name: daily_unit_states
    description: >-
      One row per dispatched unit and date: its state as the day ends, from which the next programme opens (§3.2.2).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date]}
