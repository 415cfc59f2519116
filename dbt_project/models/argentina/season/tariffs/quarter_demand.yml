models:
  - name: quarter_demand
    description: >-
      One row per priced quarter and agent that consumes or has firm imports or exports, with the quantities by which
      the seasonal prices share their costs (§2.5.3.2.1, §2.5.3.3.1). `paid_mwh` is its demand in the paid hours, less
      firm imports (DEMMEM). The columns in MW add up the quarter's three months. Each month counts the declared power,
      or the forecast peak if that is higher (§2.5.1.1). `weighted_mw` is that power times the node's adaptation factor.
      The other three are the power for which the agent buys each reserve, based on DEMMAX. An export that the market
      backs buys ten-minute and cold reserve too.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, quarter]}
