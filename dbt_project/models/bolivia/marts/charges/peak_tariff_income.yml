models:
  - name: peak_tariff_income
    description: >-
      One term per transmitter and node. The transmitter receives the peak demand at the node less the firm capacity
      there, at the node's price of peak power (ROME art. 80). Flows to and from other transmitters' grids count too.
      `detail` names the node.
    config:
      meta:
        family: transmission
        position: 150
        quantity_unit: ''
        title: {en: "Tariff income for power", es: Ingreso tarifario por potencia}
        formula:
          en: Sum over its nodes of peak less firm capacity × the node's price
          es: Suma por nodo de la potencia de punta menos la firme × el precio de nodo
        evidence: [capacity_nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
