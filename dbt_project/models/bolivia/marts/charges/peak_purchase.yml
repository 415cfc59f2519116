models:
  - name: peak_purchase
    description: >-
      One term per buyer and node: the peak that its contracts leave (ROME art. 73).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Peak power", es: Potencia de punta}
        formula:
          en: Sum over the nodes of the peak less contracts × the node's price
          es: Suma por nodo de la potencia de punta menos los contratos × el precio de nodo
        evidence: [peak_buyers, peak_contracts]
