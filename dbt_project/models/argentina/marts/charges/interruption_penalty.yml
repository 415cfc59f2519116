models:
  - name: interruption_penalty
    description: >-
      One term per default of an interruptible user in this month (Anexo 38 §2.6). The user pays the cost of the reserve
      that it was spared for the response that it failed, times a factor that is higher for a repeated default or one
      during cuts. The cost is the one given in `offences`, or else is worked out at the month's prices. A check warns
      of a default that comes to no cost.
    config:
      meta:
        family: services
        position: 240
        quantity_unit: ""
        title: {en: Default of an interruptible user, es: Compensación que paga el usuario interrumpible}
        formula:
          en: The cost of the reserves that it was spared × 1, 2 if repeated, or 3 during cuts
          es: El costo de las reservas que no pagaba × 1, 2 si reincide, o 3 con cortes
        evidence: [known_offences, power_purchases]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
