models:
  - name: peak_contracts
    description: >-
      One row per month in `capacity_months`, contract and node, with the part of the buyer's peak that the contract
      covers, in MW (ROME arts. 73, 75). It is worked out from the contract's mean value over the month's peak band. A
      contract with no `delivery_node` is shared among the buyer's nodes by their peaks. A contract has separate rows
      for each kind and each `delivery_node` that its input rows state.
    data_tests:
      - unique_key:
          arguments: {columns: [month, contract, seller, buyer, kind, delivery_node, node]}
