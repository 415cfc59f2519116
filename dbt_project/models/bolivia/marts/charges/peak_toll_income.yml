models:
  - name: peak_toll_income
    description: >-
      One term per transmitter, consumer and node: that consumer's toll (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: MW
        title: {en: "Tolls from consumers", es: Peajes de consumos percibidos}
        formula:
          en: Each consumer's peak × its toll
          es: Potencia de punta de cada consumo × su peaje
        evidence: [inputs.tolls]
