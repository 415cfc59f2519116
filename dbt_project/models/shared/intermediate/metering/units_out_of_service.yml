models:
  - name: units_out_of_service
    description: >-
      One row per unit and period of the month in which no main meter measures the unit's output, such as before its
      first meter is installed or after its last is removed. The unit has no available power in that period. A unit's
      periods do not overlap. This is the project's own rule, in place of Anexo 24.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, valid_from]}
