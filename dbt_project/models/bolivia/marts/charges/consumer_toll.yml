models:
  - name: consumer_toll
    description: >-
      One term per consumer, node and transmitter: the toll on its peak (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: ''
        title: {en: "Consumers' toll", es: Peaje de consumos}
        formula:
          en: Peak × each transmitter's toll
          es: Potencia de punta × el peaje de cada transmisor
        evidence: [peak_buyers]
