models:
  - name: reserve_needs
    description: >-
      One row per service, area or the whole system, and interval in which it is to be assigned: how much (Anexo 23
      §6.2, §6.3; Anexo 36 §6.2; Anexo 21 §5.1). For `primary`, see `primary_needs`.
