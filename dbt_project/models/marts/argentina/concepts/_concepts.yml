# What statements and `explain` say of each concept. `evidence` lists the tables that its terms rest on.
# With an empty `quantity_unit`, statements show neither a quantity nor a mean price.
version: 2

models:
  - name: spot_energy_sale
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy sale, es: Venta de energía spot}
        formula:
          en: Sum over the spot intervals of net energy injected × the node's spot price
          es: Suma por intervalo spot de la energía neta entregada × el precio spot del nodo
        evidence: [energy, prices]

  - name: spot_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy purchase, es: Compra de energía spot}
        formula:
          en: Sum over the spot intervals of net energy withdrawn × the node's spot price
          es: Suma por intervalo spot de la energía neta tomada × el precio spot del nodo
        evidence: [energy, prices]

  - name: seasonal_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Energy at the seasonal price, es: Compra de energía a precio estacional}
        formula:
          en: Sum over the spot intervals of net energy withdrawn × the distributor's seasonal price for the band
          es: Suma por intervalo spot de la energía neta tomada × el precio estacional del distribuidor para la banda
        evidence: [energy, interval_seasonal_prices]

  - name: available_power
    config:
      meta:
        family: power
        quantity_unit: MW
        title: {en: Available power, es: Potencia disponible}
        formula:
          en: Mean available power outside maintenance (DRP × kFM) × the base or guaranteed price × the use multiplier, or hydro's factors
          es: Potencia media disponible fuera de mantenimiento (DRP × kFM) × el precio base o garantizado × el multiplicador de uso, o los factores hidráulicos
        evidence: [unit_power, inputs.availability, inputs.guaranteed_power, unit_records]

  - name: available_power_true_up
    config:
      meta:
        family: power
        quantity_unit: ''
        title: {en: Quarterly true-up of available power, es: Ajuste trimestral de potencia disponible}
        formula:
          en: Each month of the quarter priced at the quarter's DRP, less what it was provisionally paid
          es: Cada mes del trimestre valorizado con la DRP trimestral, menos su pago provisorio
        evidence: [power_evaluations, inputs.guaranteed_power]

  - name: peak_hours_power
    config:
      meta:
        family: power
        quantity_unit: MW
        title: {en: Power in peak thermal hours, es: Potencia en horas de máximo requerimiento térmico}
        formula:
          en: Mean power in each tier of peak hours (generated if thermal, operated if hydro) × its price × the season's factor
          es: Potencia media en cada grupo de horas pico (generada si es térmica, operada si es hidráulica) × su precio × el factor estacional
        evidence: [energy, peak_hours, unit_operation]

  - name: generated_energy
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Generated energy, es: Energía generada}
        formula:
          en: Sum over the hours of energy generated or pumped × the price for its technology and fuel
          es: Suma horaria de la energía generada o bombeada × el precio de su tecnología y combustible
        evidence: [energy, regulated_energy, inputs.fuel_use, inputs.out_of_merit]

  - name: operated_energy
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Operated energy, es: Energía operada}
        formula:
          en: Sum over the hours of spinning power × its price
          es: Suma horaria de la potencia rotante × su precio
        evidence: [energy, unit_operation, inputs.availability, inputs.operated_power, inputs.out_of_merit]

  - name: condenser_service
    config:
      meta:
        family: services
        quantity_unit: MVArh
        title: {en: Work as a synchronous condenser, es: Compensación sincrónica}
        formula:
          en: Sum over the hours of reactive power exchanged × its price
          es: Suma horaria de la potencia reactiva intercambiada × su precio
        evidence: [inputs.condenser_operation]

  - name: loan_repayment
    config:
      meta:
        family: financing
        quantity_unit: ''
        title: {en: Loan repayment, es: Repago de financiamientos}
        formula:
          en: The larger of generated energy × its rate and DRP × its rate, up to the balance owed
          es: El mayor entre la energía generada × su tasa y la DRP × su tasa, hasta el saldo adeudado
        evidence: [loan_balances, inputs.loans]
