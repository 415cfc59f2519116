models:
  - name: energy_difference
    description: >-
      One term per week. The additional-energy account pays the Stabilisation Fund this month's part of the week's cost
      of unexplained losses (SEMDIFE), plus any correction to the month before (§2.4.7.4).
    config:
      meta:
        family: energy
        position: 110
        quantity_unit: ""
        title: {en: Energy difference, es: Monto de diferencia por energía}
        formula:
          en: Each week's generation and transport less its demand, at node prices, for the month's part of that demand
          es: Generación y transporte menos demanda de cada semana, a precios de nodo, por la parte de esa demanda que cae en el mes
        evidence: [energy_weeks, inputs.transport_income]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
