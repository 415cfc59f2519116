models:
  - name: spot_energy_sale
    description: >-
      One term per unit and spot interval. The unit's net injection, less its forced energy, is paid at its node's price
      (ROME art. 67). A distributor that owns firm capacity also has a negative term for each node and interval, whose
      `detail` starts with `recognised`. That term takes back the energy that its units are deemed to supply to its own
      demand (art. 12).
    config:
      meta:
        family: energy
        position: 10
        quantity_unit: MWh
        title: {en: "Energy injected", es: Inyecciones de energía}
        formula:
          en: Sum over the hours of the energy injected that is not forced, less a distributor's own supply, × the node's marginal cost
          es: Suma por hora de la energía inyectada no forzada, menos el abastecimiento propio de un distribuidor, × el costo marginal del nodo
        evidence: [energy, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
