models:
  - name: contract_transport
    description: >-
      One term per party or contract and interval: contracted energy, by the difference between its node's price and the
      Market's (§4.13.3.1).
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable transport of contracts, es: Cargo variable de transporte de contratos}
        formula:
          en: Sum over the spot intervals of contracted energy delivered or taken × (the node's price − the Market's)
          es: Suma por intervalo spot de la energía contratada entregada o tomada × (precio del nodo − precio de Mercado)
        evidence: [commitments, contract_energy, prices]
