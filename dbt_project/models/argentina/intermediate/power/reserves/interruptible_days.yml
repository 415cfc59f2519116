models:
  - name: interruptible_days
    description: >-
      One row per interruptible user and day on which it is qualified: what it can give as each reserve, faster ones
      included (Anexo 36 §4.2; Anexo 38 §2.6).
