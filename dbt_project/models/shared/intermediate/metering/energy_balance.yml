models:
  - name: energy_balance
    description: >-
      One row per spot interval, with the whole system's metered generation and demand. The difference between them is
      the losses (§2.4.7.1).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
    columns:
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: generation_mwh
        data_type: decimal(24,6)
        description: The sum of all parties' net injections, in MWh.
      - name: demand_mwh
        data_type: decimal(24,6)
        description: The sum of all parties' net withdrawals, in MWh, as a positive number.
      - name: losses_mwh
        data_type: decimal(24,6)
        description: >-
          Generation less demand, in MWh. It is negative where more demand than generation is metered, as in a workspace
          that holds only some of the agents.
