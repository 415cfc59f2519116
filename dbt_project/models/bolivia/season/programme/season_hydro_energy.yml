models:
  - name: season_hydro_energy
    description: >-
      One row per hydro unit and historical year, with the energy that the unit generates from May to October in the
      simulation of that year (ROME arts. 56, 57). Months work out firm capacity from these figures. A unit with no
      reservoir is not simulated, and has its expected output in every year.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, year]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: year
        data_type: integer
        description: '{{ doc("season_inflow_year") }}'
      - name: regulable_mwh
        data_type: decimal(24,6)
        description: >-
          The energy, in MWh, if the unit's reservoir can store water from week to week. It is 0 for any other unit.
      - name: non_regulable_mwh
        data_type: decimal(24,6)
        description: The energy, in MWh, if the unit has no such reservoir. It is 0 for any other unit.
