models:
  - name: forced_charge
    description: >-
      One term per paying agent, restriction, forced unit and item of cost. The agent pays its share of the forced
      generation that it asked for (Anexo 14 §3.4, §3.5.3, §4.3), or that its lack of voltage control caused (§2.8).
      Agreements for distribution are left out, because their parties bill each other.
    config:
      meta:
        family: services
        position: 200
        quantity_unit: ""
        title: {en: Forced generation, es: Cargo por generación forzada}
        formula:
          en: The restriction's cost, shared among those who asked for it by consumption or by transport charges
          es: El costo de la restricción, repartido entre sus solicitantes según el consumo o los cargos de transporte
        evidence: [forced_shares, inputs.restrictions]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
