models:
  - name: interconnection_toll
    description: >-
      One term per international interconnection, agent, toll and spot interval. An agent pays the agreed or regulated
      toll on the capacity that it uses beyond its own, and the holders that lend the capacity are paid (Anexo 30
      §8.3.7).
    config:
      meta:
        family: transport
        position: 170
        quantity_unit: MWh
        title: {en: Interconnection toll, es: Peaje de interconexión internacional}
        formula:
          en: Sum over the spot intervals of capacity used beyond its own, or lent, × the agreed or regulated toll
          es: Suma por intervalo spot de la capacidad ajena usada, o de la propia cedida, × el peaje acordado o regulado
        evidence: [border_flows, interconnection_terms, capacity_holders]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule, price]}
