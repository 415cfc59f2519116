models:
  - name: spot_energy_purchase
    description: >-
      One term per buyer, node and interval: its demand less its contracts and recognised energy, at the node's price.
      What is contracted beyond demand is credited (ROME art. 72).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: "Energy withdrawn", es: Retiros de energía}
        formula:
          en: Sum over the hours and nodes of demand less contracts × the node's marginal cost
          es: Suma por hora y nodo de la demanda menos los contratos × el costo marginal del nodo
        evidence: [energy, split_energy, contract_curves, recognised_energy, prices]
