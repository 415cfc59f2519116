models:
  - name: contract_power_transport
    description: >-
      One term per party or contract and paid interval: contracted power, by the difference between its node's
      adaptation factor and 1 (later §4.12.3.1).
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable transport of contracted power, es: Cargo variable de transporte por potencia}
        formula:
          en: Sum over the paid hours of contracted power delivered or taken × $PPAD × (the adaptation factor − 1)
          es: Suma en las horas remuneradas de la potencia contratada entregada o tomada × $PPAD × (factor de adaptación − 1)
        evidence: [commitments, contract_energy, inputs.nodes]
