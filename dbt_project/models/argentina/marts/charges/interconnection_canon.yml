models:
  - name: interconnection_canon
    description: >-
      One term per international interconnection, agent and payment of the month's canon, which the transmitter receives
      (Anexo 30 §8.3.4, §8.3.6). While the line is being paid off, its initiators pay the canon by their initial
      capacity, and later holders pay their part to the initiators. Afterwards all holders pay the canon by the capacity
      that they hold. A transmitter that also holds capacity has one term for each role, and only `quantity` tells the
      two apart.
    config:
      meta:
        family: transport
        position: 160
        quantity_unit: ""
        title: {en: Interconnection canon, es: Canon de interconexión internacional}
        formula:
          en: A twelfth of the yearly canon, with premiums and penalties, shared by initial or by held capacity
          es: Un doceavo del canon anual, con premios y penalidades, repartido según la capacidad inicial o la asignada
        evidence: [interconnection_terms, capacity_holders]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule, quantity]}
