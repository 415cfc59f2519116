models:
  - name: fuel_overcost
    description: >-
      One term per generator: its overcost of fuel under Anexo 33, as the input table `given_charges` states it. The
      charge for associated services recovers it (§2.5.3.4.1).
    config:
      meta:
        family: services
        position: 440
        quantity_unit: ""
        title: {en: Overcost of fuel, es: Sobrecosto de combustible}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
