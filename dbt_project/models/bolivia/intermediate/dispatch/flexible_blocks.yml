models:
  - name: flexible_blocks
    description: >-
      One row per block of flexible demand and spot interval, which in Bolivia means no rows, because demand does not
      bid (ROME art. 45). The table exists because the shared dispatch reads it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
