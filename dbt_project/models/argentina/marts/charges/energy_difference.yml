models:
  - name: energy_difference
    description: >-
      One term per week: the month's part of SEMDIFE, which the additional-energy account makes good to the
      Stabilisation Fund (§2.4.7.4), with what is restated of the month before's.
    config:
      meta:
        family: energy
        quantity_unit: ""
        title: {en: Energy difference, es: Monto de diferencia por energía}
        formula:
          en: Each week's generation and transport less its demand, at node prices, for the month's part of that demand
          es: Generación y transporte menos demanda de cada semana, a precios de nodo, por la parte de esa demanda que cae en el mes
        evidence: [energy_weeks, inputs.transport_income]
