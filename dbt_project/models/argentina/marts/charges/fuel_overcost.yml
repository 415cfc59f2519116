models:
  - name: fuel_overcost
    description: >-
      One term per generator: its overcost of fuel by Anexo 33, as given (§2.5.3.4.1).
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Overcost of fuel, es: Sobrecosto de combustible}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
