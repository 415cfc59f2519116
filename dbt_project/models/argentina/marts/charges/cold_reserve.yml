models:
  - name: cold_reserve
    description: >-
      One term per unit, receiving agent, spot interval and item of pay for cold reserve, which is power that a stopped
      unit can deliver within twenty minutes (Anexo 36 §6.5; later Anexo 36 §6.3.5). Pay that a failed call forfeits is
      a negative term.
    config:
      meta:
        family: power
        position: 320
        quantity_unit: MW·h
        title: {en: Cold reserve, es: Reserva fría}
        formula:
          en: Reserve in working days' paid hours × the list's price × the adaptation factor; under the later text, in every hour × a part of the Market's price. Less what failures forfeit
          es: Reserva en las horas remuneradas de días hábiles × el precio de la lista × el factor de adaptación; con el texto posterior, en toda hora × un porcentaje del precio de Mercado. Menos lo perdido por fallas
        evidence: [reserves, unit_schedules, inputs.reserve_offers, failed_calls, reserve_holders]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
