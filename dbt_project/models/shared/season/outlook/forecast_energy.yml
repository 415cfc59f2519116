models:
  - name: forecast_energy
    description: >-
      One row per consumer and month ahead: its demand as forecast, else last year's with growth, else none (§2.1).
