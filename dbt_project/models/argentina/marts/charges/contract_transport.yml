models:
  - name: contract_transport
    description: >-
      One term per leg in `transport_legs`. The contracted energy is valued at the node's price less the Market's price
      (§4.13.3.1; later Capítulo 4, §4.12.3.1). So a seller pays where its node is cheaper than the Market, and a buyer
      pays where its node is dearer.
    config:
      meta:
        family: transport
        position: 120
        quantity_unit: ""
        title: {en: Variable transport of contracts, es: Cargo variable de transporte de contratos}
        formula:
          en: Sum over the spot intervals of contracted energy delivered or taken × (the node's price − the Market's)
          es: Suma por intervalo spot de la energía contratada entregada o tomada × (precio del nodo − precio de Mercado)
        evidence: [commitments, contract_energy, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, node, start, detail, rule]}
