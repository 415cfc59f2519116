models:
  - name: area_forecast
    description: >-
      One row per area and hour ahead: its demand with losses, and its firm trade (§2.2, Anexo 37 §3).
