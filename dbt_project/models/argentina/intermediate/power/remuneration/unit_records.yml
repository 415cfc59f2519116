models:
  - name: unit_records
    description: >-
      One row per unit that Res. 31/2020 pays and month on record among the twelve before this one. It holds that
      month's operated energy, availability and prices, for the use factor and the quarterly true-up (Res. 31/2020,
      Anexo II §4). A month that was settled in this workspace is used in place of its row in `unit_history`.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, month]}
