models:
  - name: spot_energy_sale
    description: >-
      One term per agent, metered party and spot interval in which the agent is a net seller at the node. The energy
      beyond its contracts is sold at the node's spot price (§3.5.1). A unit that takes energy at that node has a
      negative term. What a consumer bought by contract and did not use is a further term, sold at the Market's price
      (§4.10).
    config:
      meta:
        family: energy
        position: 10
        quantity_unit: MWh
        title: {en: Spot energy sale, es: Venta de energía spot}
        formula:
          en: Sum over the spot intervals of net energy injected beyond contracts × the node's spot price; a buyer's surplus, × the Market's
          es: Suma por intervalo spot de la energía neta entregada fuera de contratos × el precio spot del nodo; el sobrante de un comprador, × el de Mercado
        evidence: [energy, commitments, contract_energy, day_ahead, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
