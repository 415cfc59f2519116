models:
  - name: split_energy
    description: >-
      One row per node and interval of each agent that is metered away from its own node: its net energy there, positive
      into the grid, and the worst quality of the readings beneath it (ROME art. 72, 73). An agent's rows add up to its
      `energy`. Other parties have no rows: the macro `energy_by_node` gives every party.
