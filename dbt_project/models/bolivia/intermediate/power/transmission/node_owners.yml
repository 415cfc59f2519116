models:
  - name: node_owners
    description: >-
      One row per node that belongs to a transmitter's grid, with that transmitter (ROME art. 80). The owner comes from
      `grid_owners`. If the market has exactly one transmitter, that transmitter owns every node that is not listed.
    data_tests:
      - unique_key:
          arguments: {columns: [node]}
