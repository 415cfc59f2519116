models:
  - name: positions
    description: >-
      One row per agent, metered party and spot interval with energy left for the spot market after contracts and
      day-ahead trades (§4.9, §4.10, §3.2.4.9). Injection is positive. Further rows, named in `detail`, hold the agent's
      `day_ahead` trades and the `shortfall` or `surplus` of its contracts. Both of those trade at the Market, except a
      producer's surplus, which is sold at its own node. `trade` follows the sign of the agent's net energy at the node
      (§3.5.1): `spot_sale`, `spot_purchase`, `seasonal_purchase` for a distributor (§2.4.6), or `non_agent_purchase`.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit, node, start, detail]}
