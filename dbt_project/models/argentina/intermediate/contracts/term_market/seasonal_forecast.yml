models:
  - name: seasonal_forecast
    description: >-
      One row per distributor and spot interval that `agent_forecasts` covers. It holds the energy that the distributor
      expects to buy at the seasonal price (DEMEST), which is its forecast demand less its contracts (§4.5.2.8). A
      reserve contract counts only while it is called.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
    columns:
      - name: agent
        data_type: varchar
        description: The code of the distributor.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: DEMEST, the forecast demand that no contract covers, in MWh. It is never negative.
