models:
  - name: start_compensation
    description: >-
      One term per ordered start of a steam or nuclear unit that was cancelled, or that was stopped before the unit had
      generated through a whole peak band. The unit is paid its start cost in the month of the order to stop (§3.7).
      Starts under an agreement for forced generation, and starts for four-hour reserve, are left out.
    config:
      meta:
        family: services
        position: 210
        quantity_unit: ""
        title: {en: Start compensation, es: Compensación por arranque}
        formula:
          en: The start cost of each start that was cancelled, or stopped before a whole peak
          es: El costo de cada arranque interrumpido, o detenido antes de un período de pico completo
        evidence: [inputs.ordered_starts]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
