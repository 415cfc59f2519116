models:
  - name: generation_beyond_orders
    description: >-
      One term per unit and spot interval in which the unit generated more than its order plus the tolerance. That
      energy earns nothing (§3.4.2). The term has a price of zero, so that the energy still shows on the unit's
      statement.
    config:
      meta:
        family: energy
        position: 50
        quantity_unit: MWh
        title: {en: Generation beyond orders, es: Generación por encima de lo ordenado}
        formula:
          en: Energy above the order and its tolerance, at a price of zero
          es: Energía que supera la orden y su tolerancia, a precio cero
        evidence: [order_excess, energy]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
