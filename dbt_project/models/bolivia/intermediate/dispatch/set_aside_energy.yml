models:
  - name: set_aside_energy
    description: >-
      One row per party and spot interval with metered energy that the dispatch decides for itself. In Bolivia that
      means no rows, because all metered energy counts as it was read (ROME art. 50). The table exists because the
      shared dispatch reads it.
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
