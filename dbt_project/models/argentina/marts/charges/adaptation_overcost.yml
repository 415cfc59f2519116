models:
  - name: adaptation_overcost
    description: >-
      One term per transmitter: its overcost of adaptation under Anexo 3, as the input table `given_charges` states it.
      The Power Fund takes the other side (§2.5.3.6).
    config:
      meta:
        family: transport
        position: 460
        quantity_unit: ""
        title: {en: Overcosts of adaptation, es: Sobrecostos por factor de adaptación}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
