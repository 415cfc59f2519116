models:
  - name: day_ahead_purchase
    description: >-
      One term per bid and interval: energy bought for the day ahead, at that market's price at its node (§3.2.4.9).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Day-ahead purchase, es: Compra en el mercado anticipado}
        formula:
          en: Sum over the spot intervals of energy matched × the day-ahead price at the node
          es: Suma por intervalo spot de la energía asignada × el precio anticipado del nodo
        evidence: [day_ahead]
