models:
  - name: generation_beyond_orders
    description: >-
      One term per unit and interval: energy beyond its order and the tolerance, which earns nothing (§3.4.2).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Generation beyond orders, es: Generación por encima de lo ordenado}
        formula:
          en: Energy above the order and its tolerance, at a price of zero
          es: Energía que supera la orden y su tolerancia, a precio cero
        evidence: [order_excess, energy]
