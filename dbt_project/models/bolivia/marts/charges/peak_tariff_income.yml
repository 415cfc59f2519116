models:
  - name: peak_tariff_income
    description: >-
      One term per transmitter and node: withdrawals less firm capacity at the peak (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: ''
        title: {en: "Tariff income for power", es: Ingreso tarifario por potencia}
        formula:
          en: Sum over its nodes of peak less firm capacity × the node's price
          es: Suma por nodo de la potencia de punta menos la firme × el precio de nodo
        evidence: [capacity_nodes]
