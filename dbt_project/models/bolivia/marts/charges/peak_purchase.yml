models:
  - name: peak_purchase
    description: >-
      One term per buyer and node. The buyer pays for the part of its peak that its contracts do not cover, at the
      node's price of peak power (ROME art. 73). It is credited where its contracts exceed its peak. `detail` names the
      node if it is not the buyer's own.
    config:
      meta:
        family: capacity
        position: 90
        quantity_unit: MW
        title: {en: "Peak power", es: Potencia de punta}
        formula:
          en: Sum over the nodes of the peak less contracts × the node's price
          es: Suma por nodo de la potencia de punta menos los contratos × el precio de nodo
        evidence: [peak_buyers, peak_contracts]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
