models:
  - name: forced_overcost
    description: >-
      One term per forced unit, interval and consumer: its part, by demand, of that energy at its cost less the node's
      price (ROME art. 72). It falls on those who are listed, else on the demand in the unit's area, else on everyone.
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: "Overcost of forced generation", es: Sobrecosto por generación forzada}
        formula:
          en: Its part, by demand, of the forced energy × (variable cost − the node's marginal cost)
          es: Su parte, según la demanda, de la energía forzada × (costo variable − costo marginal del nodo)
        evidence: [energy]
