models:
  - name: start_compensation
    description: >-
      One term per start that was cancelled, or stopped before it had generated through a whole peak (§3.7).
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Start compensation, es: Compensación por arranque}
        formula:
          en: The start cost of each start that was cancelled, or stopped before a whole peak
          es: El costo de cada arranque interrumpido, o detenido antes de un período de pico completo
        evidence: [inputs.ordered_starts]
