models:
  - name: additional_energy_charge
    description: >-
      One term per agent, week and price, or for a distributor on seasonal prices one term per time band and price. The
      agent pays for the losses that node factors do not cover, on all its demand and exports (§2.4.7.3). Such a
      distributor pays the seasonal price (PERDEST), and other agents pay the weekly price (VALSEME).
    config:
      meta:
        family: energy
        position: 100
        quantity_unit: MWh
        title: {en: Additional energy, es: Cargo por energía adicional}
        formula:
          en: Demand × each week's value of the losses, or for a distributor each band's seasonal price of them
          es: Demanda × el valor semanal de las pérdidas o, para un distribuidor, su precio estacional por banda
        evidence: [energy_weeks, inputs.additional_energy_prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule, price]}
