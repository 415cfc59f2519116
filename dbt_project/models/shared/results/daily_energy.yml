models:
  - name: daily_energy
    description: >-
      One row per party, date and band: its metered energy, beside the energy that the issued programme foresaw
      (§3.4.1, ROME art. 52). The metered energy is null if any of it is missing.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, date, band]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: node
        data_type: varchar
        description: '{{ doc("node") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: The net metered energy, in MWh. Energy that goes into the grid is positive.
      - name: programmed_mwh
        data_type: decimal(24,6)
        description: The net energy in the issued programme, in MWh.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
