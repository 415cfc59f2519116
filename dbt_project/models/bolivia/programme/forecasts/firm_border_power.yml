models:
  - name: firm_border_power
    description: >-
      No rows, because trade with other countries is left out (ROME art. 49). The shared forecasts read this table.
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
