models:
  - name: qualified_units
    description: >-
      One row per unit and day on which it is qualified and not suspended: the most primary reserve that it may give, as
      a part of its output (Anexo 23 §3.1, §12.1).
