models:
  - name: expected_curves
    description: >-
      One row per supply contract and spot interval: the energy that the contract is expected to deliver, less what a
      call interrupts (§4.5.2.5, §4.5.2.6). A share of demand is taken of the buyer's forecast, or of its metered demand
      where there is no forecast. An import or export has its programmed energy. The limits on contracting and the
      sharing of cuts use this curve, while the settlement uses `contract_energy`.
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start]}
