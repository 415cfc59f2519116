models:
  - name: loan_balances
    description: >-
      One row per unit with a loan: its balance, as given for this month or carried from the last, and the repayment
      (Res. 31/2020, Anexo V).
