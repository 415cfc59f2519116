models:
  - name: interruption_penalty
    description: >-
      One term per default of an interruptible user: the cost of the reserve that it was spared for that response, as
      given or at the month's prices, so many times (Anexo 38 §2.6). A check warns of one that costs nothing.
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Default of an interruptible user, es: Compensación del usuario interrumpible}
        formula:
          en: The cost of the reserves that it was spared × 1, 2 if repeated, or 3 during cuts
          es: El costo de las reservas que no pagaba × 1, 2 si reincide, o 3 con cortes
        evidence: [known_offences, power_purchases]
