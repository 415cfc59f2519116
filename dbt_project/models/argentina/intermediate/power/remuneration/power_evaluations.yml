models:
  - name: power_evaluations
    description: >-
      One row per thermal unit that Res. 31/2020 pays, month and evaluation of its available power (DRP) against its
      guaranteed power (DIGO). The evaluation `month` judges this month by its own DRP. In a quarter's last month, a
      unit under quarterly control also has two rows for each month of the quarter (Res. 31/2020, Anexo I §2).
      `provisional` uses that month's own DRP, and `quarter` uses the quarter's mean DRP. `compliance` is the factor
      DRP/DIGO, at most 1 (Anexo II §5.4 b).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, month, evaluation]}
