models:
  - name: traded_volumes
    description: >-
      One row per agent of the market: the MWh that it bought plus the MWh that it sold in the month (§2.9). Spot
      trades, contracts, day-ahead trades, spot imports and energy paid under Res. 31/2020 all count. Foreign agents and
      non-agents have no row.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
