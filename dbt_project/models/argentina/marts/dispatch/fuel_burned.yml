models:
  - name: fuel_burned
    description: >-
      One row per thermal unit, spot interval and fuel that the unit burns in the dispatch (§3.2.4.3). The figures
      follow the dispatch's schedule and not the meters, so the table is empty where prices are given.
    config:
      tags: [programme]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, fuel]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: fuel
        data_type: varchar
        description: '{{ doc("fuel") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [gas, gas_oil, fuel_oil, coal, nuclear, biofuel]}
      - name: mwh
        data_type: decimal(24,6)
        description: The energy that the unit generates on this fuel, in MWh.
      - name: quantity
        data_type: decimal(24,6)
        description: >-
          The fuel that is burned at the unit's heat rate, in the unit of measure that the input table `fuels` names,
          such as dam³, m³ or tonnes.
