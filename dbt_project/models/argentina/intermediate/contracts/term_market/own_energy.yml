models:
  - name: own_energy
    description: >-
      One row per agent, metered party and spot interval in which the agent has energy of its own to trade (§4.9,
      §4.12). Injection is positive. A trader has its share of a unit or large user, and the owner has the rest.
      `net_mwh` is the agent's net energy at the node (§3.5.1). Forced energy that stays outside contracts has its own
      row, and is netted apart. Four things are left out: energy that Res. 31/2020 pays for, energy beyond an order,
      energy delivered to a called reserve contract, and imports and exports.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit, node, start, detail]}
