models:
  - name: four_hour_reserve
    description: >-
      One term per unit, receiving agent, paid interval and item of pay for four-hour reserve, which is paid at the
      price that the unit offered (later Anexo 36 §6.3.6). Pay that a failed call forfeits is a negative term.
    config:
      meta:
        family: power
        position: 330
        quantity_unit: MW·h
        title: {en: Four-hour reserve, es: Reserva térmica de cuatro horas}
        formula:
          en: Sum over the peak's paid hours of the reserve assigned × the price offered, less what failures forfeit
          es: Suma en las horas remuneradas de pico de la reserva asignada × el precio ofertado, menos lo perdido por fallas
        evidence: [reserves, unit_schedules, inputs.reserve_offers, failed_calls, reserve_holders]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
