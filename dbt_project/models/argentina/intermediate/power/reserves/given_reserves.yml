models:
  - name: given_reserves
    description: >-
      One row per row of the input table `reserve_assignments` and spot interval that the row covers. Regulation and
      short-term reserves have a row in every interval. Medium-term, spinning, planned cold, contingent and reliability
      reserve have rows only in the paid hours (Anexo 37 §8.6, §9.3; Anexo 21 §5.2; Anexo 36 §6.3).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, start, to_area, requester]}
