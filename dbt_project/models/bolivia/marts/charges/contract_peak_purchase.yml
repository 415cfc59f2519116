models:
  - name: contract_peak_purchase
    description: >-
      One term per row of `peak_contracts` in this month, which is usually one per contract and node. The seller buys
      the peak power that the contract covers, at the price of the node where it is delivered (ROME art. 75). `detail`
      names the contract, and also the node if it is not the buyer's own.
    config:
      meta:
        family: capacity
        position: 100
        quantity_unit: MW
        title: {en: "Peak power for contracts", es: Potencia de punta para contratos}
        formula:
          en: Contracted peak × the price at the node of delivery
          es: Potencia de punta contratada × el precio en el nodo de suministro
        evidence: [peak_contracts]
        no_key: >-
          A contract whose kind or node of delivery differs between its rows has several terms at one node, and the
          ledger sums them.
