models:
  - name: given_reserves
    description: >-
      One row per unit, service and interval that is assigned already. Those that go by the paid hours have only these
      (Anexo 37 §8.6, §9.3; Anexo 21 §5.2; Anexo 36 §6.3).
