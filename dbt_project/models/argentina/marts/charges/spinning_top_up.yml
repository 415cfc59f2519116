models:
  - name: spinning_top_up
    description: >-
      One term per unit and receiving agent. The top-up raises the unit's pay for regulating, operating and ten-minute
      reserve to the value of the spinning reserve that the annual predispatch assigned to it (Anexo 37 §9.3).
    config:
      meta:
        family: power
        position: 270
        quantity_unit: ""
        title: {en: Spinning-reserve top-up, es: Adicional de reserva rotante}
        formula:
          en: The foreseen spinning reserve × $PPAD × the adaptation factor, less the pay for regulating, operating and ten-minute reserve in the paid hours, if positive
          es: La reserva rotante prevista × $PPAD × el factor de adaptación, menos lo pagado por reserva regulante, operativa y de diez minutos en las horas remuneradas, si es positivo
        evidence: [spinning_top_ups, inputs.reserve_assignments]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
