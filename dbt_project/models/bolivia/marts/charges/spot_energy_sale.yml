models:
  - name: spot_energy_sale
    description: >-
      One term per unit and interval: its injection that is not forced, at its node's price (ROME art. 67); less, for a
      distributor, the energy that its own units are taken to supply (art. 12).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: "Energy injected", es: Inyecciones de energía}
        formula:
          en: Sum over the hours of the energy injected that is not forced × the node's marginal cost
          es: Suma por hora de la energía inyectada no forzada × el costo marginal del nodo
        evidence: [energy, prices]
