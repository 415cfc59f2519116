models:
  - name: regulating_reserve
    description: >-
      One term per unit, holder, kind of regulation and paid interval: its reserve at $PPAD at its node (Anexo 36
      §6.4.2).
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Regulating reserve, es: Reserva regulante}
        formula:
          en: Sum over the paid hours of primary and secondary reserve × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la reserva primaria y secundaria × $PPAD × el factor de adaptación
        evidence: [reserves, unit_schedules, reserve_holders, inputs.nodes]
