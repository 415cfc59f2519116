models:
  - name: indexation
    description: >-
      One row per month from the first month of Res. 31/2020 to this one, where the parameter `indexation` is 1.
      `factor` is the cumulative update of the resolution's prices (F.ACT), from the consumer and wholesale price
      indices (Res. 31/2020, Anexo VI). It is 1 in the first month, and is empty from the first month that lacks an
      index.
    data_tests:
      - unique_key:
          arguments: {columns: [month]}
