models:
  - name: passed_power_charges
    description: >-
      One row per supply contract, charge for power and party to the contract. It moves part of the buyer's charges to
      the seller, so the seller's quantity is positive and the buyer's is negative. The seller takes the charge for
      dispatched power on the energy delivered in the paid hours (§4.11). It also takes any agreed share of the charges
      for reserve and services, for the days on which that clause holds (§4.13.1). `detail` is the contract's code.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, charge, detail]}
