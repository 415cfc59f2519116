models:
  - name: unit_operation
    description: >-
      One row per unit and hour in which it turns or is said to: its operated energy, which is its available power
      unless the operator recorded another (Res. 31/2020, Anexos II §6.2, III §4.2–4.3).
