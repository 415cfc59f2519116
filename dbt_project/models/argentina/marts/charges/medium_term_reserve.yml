models:
  - name: medium_term_reserve
    description: >-
      One term per unit, receiving agent and paid interval. Medium-term reserve is the power that the annual predispatch
      assigns for a mean year. It is paid at the price of power ($PPAD), or at the given price, times the node's
      adaptation factor (Anexo 37 §8.6).
    config:
      meta:
        family: power
        position: 260
        quantity_unit: MW·h
        title: {en: Medium-term reserve, es: Reserva de mediano plazo}
        formula:
          en: Sum over the paid hours of the reserve assigned × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la reserva asignada × $PPAD × el factor de adaptación
        evidence: [reserves, reserve_holders, inputs.nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
