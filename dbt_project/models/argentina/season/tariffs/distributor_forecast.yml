models:
  - name: distributor_forecast
    description: >-
      One row per distributor, priced quarter and time band, with its forecast demand in MWh. `seasonal_mwh` is the part
      that its contracts do not cover, which it buys at the seasonal price (DEMESTB, §2.4.5). `passed_mwh` is the energy
      of the contracts that are passed through to its tariffs (§2.13.2). `node_factor` is the mean factor of its
      delivery points, weighted by energy (FNE, §2.4.2). A distributor that lies behind another, and lists no points of
      its own, takes the other's points.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, quarter, band]}
