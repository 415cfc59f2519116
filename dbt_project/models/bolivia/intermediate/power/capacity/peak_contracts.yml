models:
  - name: peak_contracts
    description: >-
      One row per month that is settled, contract and node: the power that it covers at the peak, from its mean in the
      high block (ROME arts. 73, 75). A contract with no `delivery_node` is shared among its buyer's nodes by their
      peaks.
