models:
  - name: shedding_penalty
    description: >-
      One term per agent: its penalty for load shedding by Anexo 35, as given (§2.5.3.4.1).
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Penalty for load shedding, es: Penalidad por alivio de carga}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
