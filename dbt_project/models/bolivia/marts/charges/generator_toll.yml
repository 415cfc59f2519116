models:
  - name: generator_toll
    description: >-
      One term per unit and transmitter: the toll on its net injection (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: ''
        title: {en: "Generators' toll", es: Peaje de generadores}
        formula:
          en: Net injection × each transmitter's toll
          es: Inyección neta × el peaje de cada transmisor
        evidence: [energy_tolls]
