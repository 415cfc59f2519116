models:
  - name: forecast_demand
    description: >-
      One row per agent and interval that has one: its forecast demand, PREVDEM (§4.5.2.5).
