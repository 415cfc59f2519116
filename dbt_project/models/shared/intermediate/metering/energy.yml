models:
  - name: energy
    description: >-
      One row per metered party and spot interval, with the party's net energy from its main meters and from
      `filled_readings` (the project's own rule, in place of Anexo 24). Where an agent lies behind a distributor's
      meters, its energy is subtracted from the distributor's, so that it is counted once (§4.10 of the later text).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
    columns:
      - name: party
        data_type: varchar
        description: The code of the unit or agent that the meters measure.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: >-
          The net energy, in MWh. It is positive where the party injects into the grid, and negative where it withdraws.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
