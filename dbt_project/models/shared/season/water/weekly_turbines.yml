models:
  - name: weekly_turbines
    description: >-
      One row per unit with a reservoir and week: the most that it can give and pump, and the least that the river must
      get (§2.2; Anexo 22 §4, §6.1).
