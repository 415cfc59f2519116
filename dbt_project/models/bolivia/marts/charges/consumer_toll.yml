models:
  - name: consumer_toll
    description: >-
      One term per consumer, node and transmitter. The consumer pays the transmitter's toll on each MW of its peak
      (ROME art. 80). `detail` names the transmitter, and also the node if it is not the consumer's own.
    config:
      meta:
        family: transmission
        position: 170
        quantity_unit: ''
        title: {en: "Consumers' toll", es: Peaje de consumos}
        formula:
          en: Peak × each transmitter's toll
          es: Potencia de punta × el peaje de cada transmisor
        evidence: [peak_buyers]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
