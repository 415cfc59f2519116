models:
  - name: peak_buyers
    description: >-
      One row per month in `capacity_months`, consumer and node. `mw` is the peak demand that the consumer pays for
      (ROME arts. 1, 61, 73). In this month it is the forecast peak, from `foreseen_peaks`. In the past months that
      November settles again, it is the real peak, from `real_peaks`.
    data_tests:
      - unique_key:
          arguments: {columns: [month, agent, node]}
