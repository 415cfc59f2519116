models:
  - name: allocation_settings
    description: >-
      One row where the month has reserves, and otherwise none. It holds the parameters that the assignment of reserves
      reads, and whether the later Anexo 36 is in force (Anexos 15, 23, 36 and 39).
    data_tests:
      - at_most_one_row
