models:
  - name: agent_demand
    description: >-
      One row per consumer and spot interval, where contracts or supply cuts are given. It holds the consumer's demand
      in four forms (§4.5.2.5). `metered_mwh` and `forecast_mwh` are as metered and as forecast. `expected_mwh` is the
      forecast, or the metered demand where there is no forecast. `curve_mwh` is the metered demand that contracts
      follow. Under the later Capítulo 4, a distributor's `curve_mwh` takes the minor and private large users behind it
      as flat within each time band (§4.10).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
