models:
  - name: buyer_purchases
    description: >-
      One row per buyer with a contract in the month, with the totals that its limits apply to (§4.6.2, §4.6.3). `mwh`
      and `peak_mw` are the energy and the peak of its supply contracts' expected curves. `shares`, `remainders` and
      `reserve_mw` are the most that it holds in any one interval: the sum of its shares of demand, the number of its
      contracts for the remainder, and the power of its reserve contracts. A total is empty where the buyer has no
      contract of that class, supply or reserve.
    data_tests:
      - unique_key:
          arguments: {columns: [buyer]}
