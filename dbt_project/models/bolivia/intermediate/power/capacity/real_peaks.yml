models:
  - name: real_peaks
    description: >-
      One row per month of the past year, consumer and node at which the consumer was billed. Only November has rows.
      `mw` is the consumer's demand at the time of the year's highest system demand, as metered or as `final_mw` in
      `peak_demand` gives it (ROME arts. 1, 61). A consumer that was not in the market at that time has no demand.
      Demand at a node where the consumer was not billed in a month is moved to the nodes where it was billed.
    data_tests:
      - unique_key:
          arguments: {columns: [month, agent, node]}
