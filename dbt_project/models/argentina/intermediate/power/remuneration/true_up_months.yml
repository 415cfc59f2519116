models:
  - name: true_up_months
    description: >-
      One row per unit under quarterly control of its guaranteed power and earlier month of the quarter (Res. 31/2020,
      Anexo I §2). These are the months that the true-up prices again, so the table has rows only in a quarter's last
      month. Months before the resolution came into force are left out.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, month]}
