models:
  - name: energy_toll_income
    description: >-
      One term per transmitter and unit: that unit's toll (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: MWh
        title: {en: "Tolls from generators", es: Peajes de generadores percibidos}
        formula:
          en: Each unit's net injection × its toll
          es: Inyección neta de cada unidad × su peaje
        evidence: [inputs.tolls]
