models:
  - name: flexible_demand_penalty
    description: >-
      One term per large user and spot interval in which it took more than its dispatched flexible demand plus the
      tolerance. The user pays a multiple of its node's price on the excess, in addition to the energy itself
      (§3.2.3.4).
    config:
      meta:
        family: services
        position: 230
        quantity_unit: MWh
        title: {en: Breach of flexible demand, es: Cargo por incumplimiento de demanda flexible}
        formula:
          en: Sum over the spot intervals of energy beyond the dispatched demand and its tolerance × twice the node's price
          es: Suma por intervalo spot de la energía que supera la demanda despachada y su tolerancia × el doble del precio del nodo
        evidence: [flexible_use, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
