models:
  - name: system_load
    description: >-
      One row per spot interval, with the total power that agents withdrew, in MW. Its highest value is the system's
      peak demand (ROME art. 1).
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
