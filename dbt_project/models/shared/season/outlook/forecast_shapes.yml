models:
  - name: forecast_shapes
    description: >-
      One row per consumer, month ahead, typical day and hour: the shape given for that calendar month, else the one on
      record for it, else the one given for any, else its latest (§2.5.2.2.2).
