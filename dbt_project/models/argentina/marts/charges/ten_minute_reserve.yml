models:
  - name: ten_minute_reserve
    description: >-
      One term per unit, receiving agent, spot interval and item of pay for ten-minute reserve, which is power that can
      be delivered within ten minutes (Anexo 36 §6.4.4; later Anexo 36 §6.3.4). Pay that a failed call forfeits is a
      negative term.
    config:
      meta:
        family: power
        position: 310
        quantity_unit: MW·h
        title: {en: Ten-minute reserve, es: Reserva de diez minutos}
        formula:
          en: Reserve in the paid hours × $PPAD, or the list's price if stopped, × the adaptation factor; under the later text, in every hour × a part of the Market's price. Less what failures forfeit
          es: Reserva en las horas remuneradas × $PPAD, o el precio de la lista si está parada, × el factor de adaptación; con el texto posterior, en toda hora × un porcentaje del precio de Mercado. Menos lo perdido por fallas
        evidence: [reserves, unit_schedules, inputs.reserve_offers, failed_calls, reserve_holders]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
