models:
  - name: forecast_demand
    description: >-
      One row per agent and spot interval that `agent_forecasts` covers: the agent's forecast demand (PREVDEM), in MWh
      (§4.5.2.5).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
