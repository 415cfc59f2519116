models:
  - name: non_agent_purchase
    description: >-
      One term per company that is not an agent of the market and spot interval in which it takes energy (§3.9). The
      price depends on what supplies it. Surplus hydro costs the Market's price, thermal generation costs what that
      demand adds, and stored hydro costs the price of unserved energy (CENS).
    config:
      meta:
        family: energy
        position: 40
        quantity_unit: MWh
        title: {en: Energy for a non-agent, es: Compra de energía de empresa no agente}
        formula:
          en: Sum over the spot intervals of energy taken × the Market's price, the added thermal cost or CENS, by what supplies it
          es: Suma por intervalo spot de la energía tomada × el precio de Mercado, el sobrecosto térmico o el CENS, según su origen
        evidence: [energy, inputs.non_agent_supply]
        no_key: >-
          A company that owns units has a term for each of them as well as for its demand, and the terms do not name
          the unit. The ledger adds them up.
