models:
  - name: energy_tariff_income
    description: >-
      One term per transmitter, node and spot interval. The transmitter receives the value of the energy that leaves its
      grid, less the value of the energy that enters it, each at the node's price (ROME art. 80). Flows to and from
      other transmitters' grids count too. A term is therefore negative at a node with a net injection. `detail` names
      the node.
    config:
      meta:
        family: transmission
        position: 140
        quantity_unit: ''
        title: {en: "Tariff income for energy", es: Ingreso tarifario por energía}
        formula:
          en: Sum over the hours and its nodes of withdrawals less injections × the marginal cost
          es: Suma por hora y nodo de los retiros menos las inyecciones × el costo marginal
        evidence: [prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
