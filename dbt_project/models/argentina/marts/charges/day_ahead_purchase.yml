models:
  - name: day_ahead_purchase
    description: >-
      One term per matched bid and spot interval. The buyer pays the day-ahead market's clearing price at its node
      (§3.2.4.9). `detail` is the price that it bid.
    config:
      meta:
        family: energy
        position: 70
        quantity_unit: MWh
        title: {en: Day-ahead purchase, es: Compra en el mercado anticipado}
        formula:
          en: Sum over the spot intervals of energy matched × the day-ahead price at the node
          es: Suma por intervalo spot de la energía asignada × el precio anticipado del nodo
        evidence: [day_ahead]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
