models:
  - name: positions
    description: >-
      One row per agent, party and interval with energy for the spot market, once its contracts and the day ahead have
      had theirs (§4.9, §4.10, §3.2.4.9). It trades the way of its agent's net at that node (§3.5.1). Distributors buy
      at the seasonal price (§2.4.6). What contracts lack or leave is traded at the Market.
