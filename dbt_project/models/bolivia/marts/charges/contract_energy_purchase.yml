models:
  - name: contract_energy_purchase
    description: >-
      One term per contract, node and spot interval. The seller buys the contracted energy in the spot market, at the
      price of the node where it is delivered (ROME art. 74). `detail` names the contract, and also the node if it is
      not the buyer's own.
    config:
      meta:
        family: energy
        position: 40
        quantity_unit: MWh
        title: {en: "Energy withdrawn for contracts", es: Retiros de energía para contratos}
        formula:
          en: Sum over the hours of the energy contracted × the marginal cost at the node of delivery
          es: Suma por hora de la energía contratada × el costo marginal en el nodo de suministro
        evidence: [contract_curves, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, node, start, detail, rule]}
