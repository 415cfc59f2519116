models:
  - name: secondary_regulation
    description: >-
      One term per unit and spot interval. The secondary reserve that the unit really held is paid at the price of
      secondary regulation (PRS), times the interval's efficiency factor (Anexo 23 §10.1).
    config:
      meta:
        family: services
        position: 390
        quantity_unit: MW·h
        title: {en: Secondary frequency regulation, es: Regulación secundaria de frecuencia}
        formula:
          en: Sum over the spot intervals of the reserve assigned and really there × PRS × the efficiency factor
          es: Suma por intervalo spot de la reserva asignada y realmente disponible × PRS × el factor de eficiencia
        evidence: [secondary_pay, regulation_efficiency]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
