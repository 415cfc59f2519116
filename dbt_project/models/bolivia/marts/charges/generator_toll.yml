models:
  - name: generator_toll
    description: >-
      One term per unit and transmitter. The unit's owner pays the transmitter's toll on each MWh of the unit's net
      injection in the month (ROME art. 80). `detail` names the transmitter.
    config:
      meta:
        family: transmission
        position: 160
        quantity_unit: ''
        title: {en: "Generators' toll", es: Peaje de generadores}
        formula:
          en: Net injection × each transmitter's toll
          es: Inyección neta × el peaje de cada transmisor
        evidence: [energy_tolls]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
