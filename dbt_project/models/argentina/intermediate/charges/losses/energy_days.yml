models:
  - name: energy_days
    description: >-
      One row per day, where `transport_income` is given. It holds the losses that node factors do not explain (DIFE),
      the money that is missing to pay for them, and the demand that bears that cost (§2.4.7.1). The missing money is
      generation less demand, both at node prices, plus the variable income of transport. Losses rise with the square of
      a flow, so node factors explain half of the marginal losses that they charge for.
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
