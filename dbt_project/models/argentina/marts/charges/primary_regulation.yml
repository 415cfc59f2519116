models:
  - name: primary_regulation
    description: >-
      One term per unit and interval: its primary reserve less its obligation, at PRP (Anexo 23 §9.1.3). One more per
      party to an agreement, by which the seller makes that obligation good (§9.1.4).
    config:
      meta:
        family: services
        quantity_unit: MW·h
        title: {en: Primary frequency regulation, es: Regulación primaria de frecuencia}
        formula:
          en: Sum over the spot intervals of (the reserve assigned − the unit's obligation) × PRP; under an agreement, the obligation × PRP
          es: Suma por intervalo spot de (la reserva asignada − la obligada) × PRP; con acuerdo, la obligada × PRP
        evidence: [primary_pay, unit_schedules, primary_needs, primary_prices]
