models:
  - name: capacity_units
    description: >-
      One row per thermal or hydro unit and month that is settled: what it offers; FIP and INDMES, or a hydro plant's
      FIT; its mean power in the high block; and its firm capacity where that is given (ROME arts. 58, 68–70).
