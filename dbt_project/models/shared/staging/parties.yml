models:
  - name: parties
    description: >-
      One row per party, which is a unit or an agent. It names the agent that is paid or charged for the party's energy,
      and the node at which that energy is priced (§2.4.2). `unit` is empty in an agent's row. An agent that has the
      same code as a unit has only the unit's row.
    data_tests:
      - unique_key:
          arguments: {columns: [party]}
