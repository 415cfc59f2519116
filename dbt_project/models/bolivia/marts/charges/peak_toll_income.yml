models:
  - name: peak_toll_income
    description: >-
      One term per transmitter, consumer and node. The transmitter receives the toll that the consumer pays in
      `consumer_toll` (ROME art. 80). `detail` names the consumer, and also the node if it is not the consumer's own.
    config:
      meta:
        family: transmission
        position: 190
        quantity_unit: MW
        title: {en: "Tolls from consumers", es: Peajes de consumos percibidos}
        formula:
          en: Each consumer's peak × its toll
          es: Potencia de punta de cada consumo × su peaje
        evidence: [inputs.tolls]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
