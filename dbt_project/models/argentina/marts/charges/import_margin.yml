models:
  - name: import_margin
    description: >-
      One term per offer and interval: what a spot import is worth at its border beyond its offer, which goes to the
      Quality Fund (Anexo 30 §5.2.3).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Margin of spot imports, es: Diferencia por importación spot}
        formula:
          en: Sum over the spot intervals of energy imported × (the border's price − the price offered)
          es: Suma por intervalo spot de la energía importada × (precio del nodo frontera − precio ofertado)
        evidence: [border_flows, prices]
