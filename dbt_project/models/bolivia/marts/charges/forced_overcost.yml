models:
  - name: forced_overcost
    description: >-
      One term per forced unit, spot interval and consumer that pays for it. The overcost is the forced energy times the
      unit's cost less its node's price, and is a credit where the cost is the lower (ROME art. 72). It is shared by
      demand among the consumers that `responsible_consumers` lists for the unit. If none of them has demand, it falls
      on the demand in the unit's area, or else on all demand. `detail` names the unit.
    config:
      meta:
        family: energy
        position: 50
        quantity_unit: MWh
        title: {en: "Overcost of forced generation", es: Sobrecosto por generación forzada}
        formula:
          en: Its part, by demand, of the forced energy × (variable cost − the node's marginal cost)
          es: Su parte, según la demanda, de la energía forzada × (costo variable − costo marginal del nodo)
        evidence: [energy]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
