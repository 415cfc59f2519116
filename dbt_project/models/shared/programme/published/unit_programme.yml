models:
  - name: unit_programme
    description: >-
      One row per unit, date and band: the energy that the unit is to generate, and to pump (§3.1.3.3 a, ROME art.
      41). A unit that is not expected to run has rows of zero.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date, band]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: plant
        data_type: varchar
        description: '{{ doc("plant") }}'
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: technology
        data_type: varchar
        description: The unit's technology, as in `units`.
      - name: area
        data_type: varchar
        description: '{{ doc("area") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: The energy to generate, in MWh.
      - name: pumped_mwh
        data_type: decimal(24,6)
        description: The energy to take for pumping, in MWh.
