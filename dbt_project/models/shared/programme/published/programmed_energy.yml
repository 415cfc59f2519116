models:
  - name: programmed_energy
    description: >-
      One row per party and interval: the net energy that the programme foresees, whether forecast or dispatched
      (§3.2.4.10, ROME art. 46). Pumping counts against its unit, and flexible demand that is withdrawn lowers its
      consumer's demand. A consumer whose forecast is only an equal share of its area's has no row.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
    columns:
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: The net energy, in MWh. Energy that goes into the grid is positive.
