models:
  - name: medium_term_reserve
    description: >-
      One term per unit, holder and paid interval: its medium-term reserve at $PPAD at its node (Anexo 37 §8.6).
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Medium-term reserve, es: Reserva de mediano plazo}
        formula:
          en: Sum over the paid hours of the reserve assigned × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la reserva asignada × $PPAD × el factor de adaptación
        evidence: [reserves, reserve_holders, inputs.nodes]
