models:
  - name: forced_charge
    description: >-
      One term per agent, restriction, unit and item: its share of the generation that it asked for, or that its lack of
      voltage control forced (Anexo 14 §3.4, §3.5.3, §4.3; §2.8).
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Forced generation, es: Cargo por generación forzada}
        formula:
          en: The restriction's cost, shared among those who asked for it by consumption or by transport charges
          es: El costo de la restricción, repartido entre sus solicitantes según el consumo o los cargos de transporte
        evidence: [forced_shares, inputs.restrictions]
