models:
  - name: season_assignments
    description: >-
      One row per unit, week and reserve that the mean predispatch assigns. A hydro unit is held to all that it offered
      (Anexo 37 §8.2; Anexo 39 §5.1).
