models:
  - name: water_bands
    description: >-
      One row per band of water that a generator declares, which in Bolivia means no rows, because only the Committee
      values water (ROME art. 63). The table exists because the shared dispatch reads it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, source, valid_from]}
