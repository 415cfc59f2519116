models:
  - name: thermal_units
    description: One row per thermal unit, nuclear ones apart.

  - name: hourly_rent
    description: >-
      One row per thermal unit and spot interval in which it generates. It has the unit's variable cost (CVP), the
      least rent (RMIN), the unit's share of its margin, and the rent that is paid, all per MWh.

  - name: variable_cost_pay
    description: One term per thermal unit and spot interval in which it generates.
    config:
      meta:
        title: {es: Energía al costo variable, en: Energy at its variable cost}
        formula:
          es: Energía generada × el costo variable declarado (CVP), que suma combustible, transporte y mantenimiento
          en: Energy generated × the declared variable cost (CVP), which adds up fuel, its transport and maintenance
        family: energy
        position: 1
        quantity_unit: MWh
        evidence: [energy, inputs.variable_costs]

  - name: rent_pay
    description: One term per thermal unit and spot interval in which it generates, unless it is run at operating cost.
    config:
      meta:
        title: {es: Renta marginal, en: Marginal rent}
        formula:
          es: Energía generada × el mayor entre RMIN y (costo marginal × factor de pérdidas − CVP) × la parte de la renta × FRC
          en: Energy generated × the larger of RMIN and (marginal cost × loss factor − CVP) × the rent's share × FRC
        family: energy
        position: 2
        quantity_unit: MWh
        evidence: [hourly_rent, energy, prices]

  - name: power_pay
    description: One term per thermal unit and spot interval in which power is paid.
    config:
      meta:
        title: {es: Potencia disponible, en: Available power}
        formula:
          es: Suma por hora remunerada de los MW disponibles × el precio en dólares × el tipo de cambio × KP
          en: Sum over the paid hours of the available MW × the price in dollars × the exchange rate × KP
        family: power
        position: 3
        quantity_unit: MW-hrp
        evidence: [inputs.power_available, inputs.power_hours, inputs.exchange_rates]

sources:
  - name: inputs
    tables:
      - name: variable_costs
        description: The parts of each unit's declared variable cost (CVP), and whose gas the unit burns.
        config: {meta: {key: [unit]}}
        columns:
          - {name: unit, data_type: text, config: {meta: {spanish: [maquina], refers_to: units.unit}}}
          - {name: from, data_type: time, config: {meta: {spanish: [desde]}}}
          - {name: to, data_type: time, config: {meta: {spanish: [hasta]}}}
          - {name: fuel, data_type: number, config: {meta: {spanish: [combustible], unit: currency/MWh, at_least: 0}}}
          - {name: fuel_transport, data_type: number, config: {meta: {spanish: [transporte], unit: currency/MWh, at_least: 0}}}
          - {name: maintenance, data_type: number, config: {meta: {spanish: [mantenimiento], unit: currency/MWh, at_least: 0}}}
          - {name: gas, data_type: text, config: {meta: {values: [own, cammesa]}}}

      - name: run_at_cost
        description: The times in which a unit is run at its operating cost, and so earns no rent.
        config: {meta: {optional: true}}
        columns:
          - {name: unit, data_type: text, config: {meta: {spanish: [maquina], refers_to: units.unit}}}
          - {name: from, data_type: time, config: {meta: {spanish: [desde]}}}
          - {name: to, data_type: time, config: {meta: {spanish: [hasta]}}}

      - name: power_available
        description: Each unit's available power, and the factor (KP) that multiplies its price.
        columns:
          - {name: unit, data_type: text, config: {meta: {spanish: [maquina], refers_to: units.unit}}}
          - {name: from, data_type: time, config: {meta: {spanish: [desde]}}}
          - {name: to, data_type: time, config: {meta: {spanish: [hasta]}}}
          - {name: mw, data_type: number, config: {meta: {spanish: [potencia], unit: MW, at_least: 0}}}
          - {name: kp, data_type: number, config: {meta: {at_least: 0}}}

      - name: power_hours
        description: The hours in which power is paid.
        columns:
          - {name: from, data_type: time, config: {meta: {spanish: [desde]}}}
          - {name: to, data_type: time, config: {meta: {spanish: [hasta]}}}

data_tests:
  - name: power_fits_capacity
    description: No unit is paid for more power than it has.
