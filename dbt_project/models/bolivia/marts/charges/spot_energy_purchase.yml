models:
  - name: spot_energy_purchase
    description: >-
      One term per buyer, node and spot interval. The buyer pays the node's price for its demand, less its contracts and
      less the energy that its own units are deemed to supply (ROME art. 72). Energy that is contracted beyond demand is
      credited at the same price. `detail` names the node if it is not the buyer's own.
    config:
      meta:
        family: energy
        position: 30
        quantity_unit: MWh
        title: {en: "Energy withdrawn", es: Retiros de energía}
        formula:
          en: Sum over the hours and nodes of demand less contracts and own supply × the node's marginal cost
          es: Suma por hora y nodo de la demanda menos los contratos y el abastecimiento propio × el costo marginal del nodo
        evidence: [energy, split_energy, contract_curves, recognised_energy, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
