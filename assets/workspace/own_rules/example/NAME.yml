models:
  - name: "$name"
    description: $of_the_charge
    config:
      meta:  # $on_charges
        title: {es: Tasa sobre la energía tomada, en: Fee on energy withdrawn}
        formula:
          es: Suma por intervalo spot de la energía neta tomada × el precio de la tasa
          en: Sum over the spot intervals of net energy withdrawn × the fee's price
        quantity_unit: MWh
        evidence: [energy]  # $on_evidence

sources:
  - name: inputs
    tables:
      - name: "${name}_exemptions"
        description: $of_the_table
        config:
          meta: {optional: true}
        columns:
          - name: agent
            data_type: text
            config:
              meta: {spanish: [agente], refers_to: agents.agent}

data_tests:
  - name: "${name}_pays_nobody"
    description: $of_the_check
