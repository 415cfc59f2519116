models:
  - name: import_margin
    description: >-
      One term per spot import and spot interval. The Quality Fund receives the energy times the border node's price
      less the importer's offered price (Anexo 30 §5.2.3). The term is negative where the offer is above the node's
      price.
    config:
      meta:
        family: energy
        position: 90
        quantity_unit: MWh
        title: {en: Margin of spot imports, es: Diferencia por importación spot}
        formula:
          en: Sum over the spot intervals of energy imported × (the border's price − the price offered)
          es: Suma por intervalo spot de la energía importada × (precio del nodo frontera − precio ofertado)
        evidence: [border_flows, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
