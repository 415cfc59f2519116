models:
  - name: declared_power
    description: >-
      One row per consumer: PDECL, which is the power that it stated, and never less than its forecast peak in the paid
      hours (§2.5.1.1). The forecast is the one in `agent_forecasts`, else the season's.
