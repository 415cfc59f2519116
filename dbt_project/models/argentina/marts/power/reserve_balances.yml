models:
  - name: reserve_balances
    description: >-
      One row per service and interval in which it is needed: how much, all areas together, and how much is assigned
      (Anexo 23 §5.6, §6.3; Anexo 36 §5.2; Anexo 21 §5.2).
