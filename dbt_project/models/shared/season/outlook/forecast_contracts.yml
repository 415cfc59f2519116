models:
  - name: forecast_contracts
    description: >-
      One row per hour and supply contract that crosses the border or that a distributor buys by: its curve on the
      forecast. One across the border shrinks in proportion to its stated energy for a month (§2.1, §4.5.2.5).
