models:
  - name: primary_regulation
    description: >-
      One term per unit, spot interval and area for which it gives primary regulation. The unit's reserve less its
      obligation is settled at the price of primary regulation (PRP), so a unit that gives less than its obligation pays
      (Anexo 23 §9.1.3). Where another generator answers for the obligation by agreement, a further pair of terms moves
      the obligation's cost to that generator (Anexo 23 §9.1.4).
    config:
      meta:
        family: services
        position: 380
        quantity_unit: MW·h
        title: {en: Primary frequency regulation, es: Regulación primaria de frecuencia}
        formula:
          en: Sum over the spot intervals of (the reserve assigned − the unit's obligation) × PRP; under an agreement, the obligation × PRP
          es: Suma por intervalo spot de (la reserva asignada − la obligada) × PRP; con acuerdo, la obligada × PRP
        evidence: [primary_pay, unit_schedules, primary_needs, primary_prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
