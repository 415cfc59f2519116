models:
  - name: regulating_reserve
    description: >-
      One term per unit, receiving agent, paid interval and kind of regulation, primary or secondary. Exported primary
      reserve has its own term. The reserve is paid at the price of power ($PPAD) times the node's adaptation factor
      (Anexo 36 §6.4.2). Only the 1999 Anexo 36 has this pay.
    config:
      meta:
        family: power
        position: 290
        quantity_unit: MW·h
        title: {en: Regulating reserve, es: Reserva regulante}
        formula:
          en: Sum over the paid hours of primary and secondary reserve × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la reserva primaria y secundaria × $PPAD × el factor de adaptación
        evidence: [reserves, unit_schedules, reserve_holders, inputs.nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
