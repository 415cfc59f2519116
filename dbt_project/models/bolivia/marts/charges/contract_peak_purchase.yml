models:
  - name: contract_peak_purchase
    description: >-
      One term per contract and node: its seller buys its peak (ROME art. 75).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Peak power for contracts", es: Potencia de punta para contratos}
        formula:
          en: Contracted peak × the price at the node of delivery
          es: Potencia de punta contratada × el precio en el nodo de suministro
        evidence: [peak_contracts]
