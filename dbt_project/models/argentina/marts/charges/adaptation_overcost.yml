models:
  - name: adaptation_overcost
    description: >-
      One term per transmitter: its overcosts of adaptation by Anexo 3, as given (§2.5.3.6).
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Overcosts of adaptation, es: Sobrecostos por factor de adaptación}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
