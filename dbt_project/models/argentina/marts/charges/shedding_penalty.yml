models:
  - name: shedding_penalty
    description: >-
      One term per agent: its penalty under Anexo 35 on load shedding, as the input table `given_charges` states it. The
      penalty enters the charge for associated services (§2.5.3.4.1).
    config:
      meta:
        family: services
        position: 450
        quantity_unit: ""
        title: {en: Penalty for load shedding, es: Penalidad por alivio de carga}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
