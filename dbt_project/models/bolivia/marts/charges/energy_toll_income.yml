models:
  - name: energy_toll_income
    description: >-
      One term per transmitter and unit. The transmitter receives the toll that the unit pays in `generator_toll`
      (ROME art. 80). `detail` names the unit.
    config:
      meta:
        family: transmission
        position: 180
        quantity_unit: MWh
        title: {en: "Tolls from generators", es: Peajes de generadores percibidos}
        formula:
          en: Each unit's net injection × its toll
          es: Inyección neta de cada unidad × su peaje
        evidence: [inputs.tolls]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
