models:
  - name: reliability_reserve
    description: >-
      One term per unit, receiving agent and item of pay for reliability reserve, which is paid in the paid intervals of
      working days (later Anexo 36 §6.3.7). Pay that a failure forfeits is a negative term, for an interval or for a
      whole week.
    config:
      meta:
        family: power
        position: 340
        quantity_unit: MW·h
        title: {en: Reliability reserve, es: Reserva de confiabilidad}
        formula:
          en: Sum over working days' paid hours of the reserve won, hydro's ÷ REM, × the cut-off price × the adaptation factor, less what failures forfeit
          es: Suma en las horas remuneradas de días hábiles de la reserva asignada, la hidráulica ÷ REM, × el precio de corte × el factor de adaptación, menos lo perdido por fallas
        evidence: [reserves, inputs.reserve_offers, failed_calls, inputs.nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
