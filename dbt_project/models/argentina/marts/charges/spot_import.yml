models:
  - name: spot_import
    description: >-
      One term per spot import and spot interval. The importer is paid for the energy at the price that it offered
      (Anexo 30 §5.2.3).
    config:
      meta:
        family: energy
        position: 80
        quantity_unit: MWh
        title: {en: Spot import, es: Importación spot}
        formula:
          en: Sum over the spot intervals of energy imported × the price offered
          es: Suma por intervalo spot de la energía importada × el precio ofertado
        evidence: [border_flows]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
