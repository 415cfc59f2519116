models:
  - name: split_energy
    description: >-
      One row per agent, node and spot interval, for the agents that have a meter at a node other than their own
      (ROME arts. 72, 73). It gives the agent's net energy at that node, positive into the grid, and the worst quality
      of the readings behind it. An agent's rows add up to its row in `energy`. Other parties have no rows here; the
      macro `energy_by_node` returns every party.
    data_tests:
      - unique_key:
          arguments: {columns: [party, node, start]}
