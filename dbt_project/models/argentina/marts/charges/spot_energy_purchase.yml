models:
  - name: spot_energy_purchase
    description: >-
      One term per agent, metered party and spot interval in which the agent is a net buyer at the node. The energy
      beyond its contracts is bought at the node's spot price (§2.4.5). A unit that injects at that node has a positive
      term. What a seller lacks for its contracts is a further term, bought at the Market's price (§4.9).
    config:
      meta:
        family: energy
        position: 20
        quantity_unit: MWh
        title: {en: Spot energy purchase, es: Compra de energía spot}
        formula:
          en: Sum over the spot intervals of net energy withdrawn beyond contracts × the node's spot price; a seller's shortfall, × the Market's
          es: Suma por intervalo spot de la energía neta tomada fuera de contratos × el precio spot del nodo; el faltante de un vendedor, × el de Mercado
        evidence: [energy, commitments, contract_energy, day_ahead, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
