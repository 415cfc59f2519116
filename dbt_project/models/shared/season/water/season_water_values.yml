models:
  - name: season_water_values
    description: >-
      One row per unit of a seasonal reservoir and week: its water's mean value over the years of inflows (Anexo 22
      §3.5).
