models:
  - name: dispatched_units
    description: >-
      One row per unit, pump, trade and block of flexible demand that the dispatch can move (§3.2.2). A unit that burns
      nothing is here only if its water has a value, a limit or a reservoir; else it is taken at its meter (Anexo 40).
