models:
  - name: contract_power_transport
    description: >-
      One term per leg in `transport_legs` that falls in a paid interval, under the later Capítulo 4 (§4.12.3.1). The
      contracted power is valued at the price of power ($PPAD) times the node's adaptation factor less 1. For example, a
      buyer at a node with a factor of 1.05 pays 5 % of $PPAD on its contracted demand.
    config:
      meta:
        family: transport
        position: 130
        quantity_unit: ""
        title: {en: Variable transport of contracted power, es: Cargo variable de transporte por potencia}
        formula:
          en: Sum over the paid hours of contracted power delivered or taken × $PPAD × (the adaptation factor − 1)
          es: Suma en las horas remuneradas de la potencia contratada entregada o tomada × $PPAD × (factor de adaptación − 1)
        evidence: [commitments, contract_energy, inputs.nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, node, start, detail, rule]}
