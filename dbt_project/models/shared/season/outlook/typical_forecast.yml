models:
  - name: typical_forecast
    description: >-
      One row per consumer, month ahead, typical day and hour: its shape, scaled to the month's energy (Anexo 37 §3).
