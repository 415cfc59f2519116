models:
  - name: weekly_units
    description: >-
      One row per unit, week and band: its power after maintenance, what it offers for medium-term reserve, and the
      output that is taken as it comes, which is last year's where none is given (§2.2; Anexo 37 §4).
