models:
  - name: cold_reserve
    description: >-
      One term per unit, holder and interval: its cold reserve, or what a failure forfeits (Anexo 36 §6.5; later
      §6.3.5).
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Cold reserve, es: Reserva fría}
        formula:
          en: Reserve in working days' paid hours × the list's price × the adaptation factor; under the later text, in every hour × a part of the Market's price. Less what failures forfeit
          es: Reserva en las horas remuneradas de días hábiles × el precio de la lista × el factor de adaptación; con el texto posterior, en toda hora × un porcentaje del precio de Mercado. Menos lo perdido por fallas
        evidence: [reserves, unit_schedules, inputs.reserve_offers, failed_calls, reserve_holders]
