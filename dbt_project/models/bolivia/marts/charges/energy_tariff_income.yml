models:
  - name: energy_tariff_income
    description: >-
      One term per transmitter, node and interval: withdrawals less injections at the node's price, with flows to and
      from other grids (ROME art. 80).
    config:
      meta:
        family: transmission
        quantity_unit: ''
        title: {en: "Tariff income for energy", es: Ingreso tarifario por energía}
        formula:
          en: Sum over the hours and its nodes of withdrawals less injections × the marginal cost
          es: Suma por hora y nodo de los retiros menos las inyecciones × el costo marginal
        evidence: [prices]
