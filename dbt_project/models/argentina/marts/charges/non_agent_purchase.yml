models:
  - name: non_agent_purchase
    description: >-
      One term per company that is not an agent and interval: what it takes, at the price of what supplies it (§3.9).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Energy for a non-agent, es: Compra de energía de empresa no agente}
        formula:
          en: Sum over the spot intervals of energy taken × the Market's price, the added thermal cost or CENS, by what supplies it
          es: Suma por intervalo spot de la energía tomada × el precio de Mercado, el sobrecosto térmico o el CENS, según su origen
        evidence: [energy, inputs.non_agent_supply]
