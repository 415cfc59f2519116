models:
  - name: reactive_charge
    description: >-
      One term per agent: its charge for reactive power, as the input table `given_charges` states it (§2.8).
    config:
      meta:
        family: services
        position: 220
        quantity_unit: ""
        title: {en: Reactive power, es: Cargo por reactivo}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
