models:
  - name: interconnection_canon
    description: >-
      One term per interconnection, agent and part. While it is being paid off its initiators pay the canon, and other
      holders pay them; afterwards all holders pay it (Anexo 30 §8.3.4, §8.3.6).
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Interconnection canon, es: Canon de interconexión internacional}
        formula:
          en: A twelfth of the yearly canon, with premiums and penalties, shared by initial or by held capacity
          es: Un doceavo del canon anual, con premios y penalidades, repartido según la capacidad inicial o la asignada
        evidence: [interconnection_terms, capacity_holders]
