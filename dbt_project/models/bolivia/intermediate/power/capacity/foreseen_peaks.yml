models:
  - name: foreseen_peaks
    description: >-
      One row per consumer and node, for this month (ROME arts. 1, 73). `billed_mw` is the forecast peak from
      `peak_demand`, on which the month is billed. `coincident_mw` is the consumer's metered demand in the interval of
      the month's highest system demand, which is `system_mw`. A peak that is given with no node is shared among the
      consumer's nodes by their coincident demand. If the consumer took nothing in that interval, the peak is shared by
      the month's energy.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, node]}
