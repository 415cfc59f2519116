models:
  - name: recognised_energy
    description: >-
      One row per distributor that owns firm capacity, node and spot interval, with the energy that its own units are
      deemed to supply (ROME art. 12). That energy is its demand at the node times the share of its whole peak that its
      firm capacity covers. For example, 10 MW of firm capacity against a peak of 100 MW covers a tenth of the demand.
      The share is at most 1.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, node, start]}
