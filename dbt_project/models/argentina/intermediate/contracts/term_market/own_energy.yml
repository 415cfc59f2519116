models:
  - name: own_energy
    description: >-
      One row per agent, party and interval with energy of its own to trade (§4.9, §4.12), and the net of all that the
      agent has at that node (§3.5.1). Left out is what Res. 31/2020 pays for, what exceeds an order, what a reserve
      contract calls, and what crosses a border for another agent.
