models:
  - name: quarter_reserves
    description: >-
      One row per priced quarter, if the season assigns reserves (§2.5.3.2.1, §2.5.3.3.1). It gives the number of paid
      hours, the medium-term reserve summed over those hours (RESMPTRI), and the expected pay for ten-minute, cold and
      contingent reserve. `top_up_pay` is the pay for spinning reserve that the predispatch assigns beyond what
      regulation, operating and ten-minute reserve need.
    data_tests:
      - unique_key:
          arguments: {columns: [quarter]}
