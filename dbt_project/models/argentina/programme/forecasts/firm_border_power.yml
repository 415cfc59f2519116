models:
  - name: firm_border_power
    description: >-
      One row per border and interval: the net power of the firm contracts across it, imports positive (Anexo 30 §4).
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
