models:
  - name: operator_shares
    description: >-
      One row per agent of the market, where the parameter `operator_budget` is set. It holds the agent's share of the
      operator's monthly budget, in currency. The 1999 text shares the budget by the MWh that each agent bought plus
      sold in the month before, or in this month if the month before is unknown (§2.9). The later Capítulo 4 shares it
      by the money that each agent traded in this month (§4.12.4.3). A workspace that holds only some agents gives the
      market's total in the parameter `market_volume_mwh` or `market_amount`.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
