models:
  - name: true_up_months
    description: >-
      In a quarter's last month, one row per unit under quarterly control and earlier month of the quarter (Res.
      31/2020, Anexo I §2).
