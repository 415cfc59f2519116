models:
  - name: declared_power
    description: >-
      One row per consumer: its declared power (PDECL), in MW. That is the larger of the power that the consumer stated
      and its forecast peak in the paid hours (§2.5.1.1). The forecast is the one in `agent_forecasts`, or else that of
      the issued season. The declared power is empty where there is neither a stated power nor a forecast.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
