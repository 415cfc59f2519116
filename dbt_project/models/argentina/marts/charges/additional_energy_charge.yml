models:
  - name: additional_energy_charge
    description: >-
      One term per agent and week, or per distributor and band: its demand at the price of the losses that node factors
      do not pay for (§2.4.7.3).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Additional energy, es: Cargo por energía adicional}
        formula:
          en: Demand × each week's value of the losses, or for a distributor each band's seasonal price of them
          es: Demanda × el valor semanal de las pérdidas o, para un distribuidor, su precio estacional por banda
        evidence: [energy_weeks, inputs.additional_energy_prices]
