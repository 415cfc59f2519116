models:
  - name: power_compensation
    description: >-
      One term per commitment of medium-term or contingent reserve and week in which it was breached. The generator that
      was assigned the reserve pays the compensation that `weekly_compensations` works out (Anexo 39 §5.2, §5.3).
    config:
      meta:
        family: power
        position: 370
        quantity_unit: MW·h
        title: {en: Compensation for a breach of reserve, es: Cargo por compensaciones de potencia}
        formula:
          en: Each week's medium-term shortfall × $PPAD × 1, 2 or 3 by earlier breaches; or its whole contingent pay × 1 in summer or 2 in winter; or, if short on a day of cuts, its whole pay × 4. All at its node
          es: El faltante semanal de mediano plazo × $PPAD × 1, 2 o 3 según reincidencia; o todo el pago contingente × 1 en verano o 2 en invierno; o, con faltante en un día de cortes, todo el pago × 4. Todo en su nodo
        evidence: [reserve_breaches, inputs.availability, concealed_outages, known_unit_offences]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
