models:
  - name: ten_minute_reserve
    description: >-
      One term per unit, holder and interval: its ten-minute reserve, or what a failure forfeits (Anexo 36 §6.4.4; later
      §6.3.4).
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Ten-minute reserve, es: Reserva de diez minutos}
        formula:
          en: Reserve in the paid hours × $PPAD, or the list's price if stopped, × the adaptation factor; under the later text, in every hour × a part of the Market's price. Less what failures forfeit
          es: Reserva en las horas remuneradas × $PPAD, o el precio de la lista si está parada, × el factor de adaptación; con el texto posterior, en toda hora × un porcentaje del precio de Mercado. Menos lo perdido por fallas
        evidence: [reserves, unit_schedules, inputs.reserve_offers, failed_calls, reserve_holders]
