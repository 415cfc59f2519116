models:
  - name: peak_hours
    description: >-
      One row per hour of highest thermal generation, nuclear apart, in two tiers (HMRT; Res. 31/2020, Anexo I §3).
      Published hours stand as they are.
