models:
  - name: qualified_units
    description: >-
      One row per unit and day on which the unit is qualified for primary regulation and is not suspended.
      `maximum_share` is the most primary reserve that it may give, as a share of its output (Anexo 23 §3.1, §12.1).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date]}
