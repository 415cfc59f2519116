models:
  - name: contract_energy_purchase
    description: >-
      One term per contract, node and interval: its seller buys the energy at the price of that node (ROME art. 74).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: "Energy withdrawn for contracts", es: Retiros de energía para contratos}
        formula:
          en: Sum over the hours of the energy contracted × the marginal cost at the node of delivery
          es: Suma por hora de la energía contratada × el costo marginal en el nodo de suministro
        evidence: [contract_curves, prices]
