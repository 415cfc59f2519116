models:
  - name: contract_curves
    description: >-
      One row per contract, node and spot interval, with the energy that the seller delivers to the buyer there
      (ROME arts. 10, 74). A contract gives fixed MW, a share of the buyer's demand, or a share of the demand that fixed
      contracts leave. A contract that names no node is delivered at all the buyer's nodes, and its fixed MW are shared
      among them by their demand.
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start, seller, buyer, node]}
