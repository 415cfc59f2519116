models:
  - name: "$name"
    description: One term per metered party and spot interval. It is a fee on the energy that the party takes.
    config:
      meta:  # A model that has a title and a formula is a charge.
        title: {es: Tasa sobre la energía tomada, en: Fee on energy withdrawn}
        formula:
          es: Suma por intervalo spot de la energía neta tomada × el precio de la tasa
          en: Sum over the spot intervals of net energy withdrawn × the fee's price
        quantity_unit: MWh
        evidence: [energy]  # The tables that `explain` shows beneath a term.

sources:
  - name: inputs
    tables:
      - name: "${name}_exemptions"
        description: The agents that do not pay the fee.
        config:
          meta: {optional: true}
        columns:
          - name: agent
            data_type: text
            config:
              meta: {spanish: [agente], refers_to: agents.agent}

data_tests:
  - name: "${name}_pays_nobody"
    description: No agent is paid by the fee.
