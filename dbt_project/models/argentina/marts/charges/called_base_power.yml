models:
  - name: called_base_power
    description: >-
      One term per unit, receiving agent and paid interval of a day on which the unit's short-term reserve was called.
      The power that it delivered beyond its medium-term reserve is paid at the price of power, $PPAD (later Anexo 36
      §6.3.3).
    config:
      meta:
        family: power
        position: 350
        quantity_unit: MW·h
        title: {en: Base pay of called reserve, es: Remuneración base por convocatoria}
        formula:
          en: Power given on a call beyond its medium-term reserve × $PPAD, in that day's paid hours
          es: Potencia entregada en una convocatoria por encima de su reserva de mediano plazo × $PPAD, en las horas remuneradas de ese día
        evidence: [called_base_pay, reserves]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
