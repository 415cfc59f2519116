models:
  - name: contract_curves
    description: >-
      One row per contract, node and interval: the energy that its seller delivers there (ROME arts. 10, 74). A contract
      that names no node is delivered at all its buyer's nodes, and a fixed one is shared among them by their demand.
