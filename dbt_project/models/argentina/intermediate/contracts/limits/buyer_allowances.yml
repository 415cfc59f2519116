models:
  - name: buyer_allowances
    description: >-
      One row per agent of the country, in a market with contracts, with the figures that limit what the agent may buy
      (§4.4.1, §4.6.2, §4.6.3). They are its expected demand in the month, its declared power, and the peak of its own
      sales, which limits the reserve that a producer may buy. `open_share` is the share of its demand that it may
      contract. That share is 1, except for a self-generator: 0 if it sells by contract, and otherwise the parameter
      `self_generator_share`.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
