models:
  - name: large_user_demand
    description: One row per large user and spot interval, with the energy that it takes as a negative number.

  - name: power_charge
    description: One term per large user. It is the power that the user buys, at a price that is set in dollars.
    config:
      meta:
        title: {es: Cargo por potencia, en: Charge for power}
        formula:
          es: MW-hrp comprados × el precio en dólares × el tipo de cambio × KP
          en: MW-hrp bought × the price in dollars × the exchange rate × KP
        family: power
        position: 1
        quantity_unit: MW-hrp

  - name: market_services
    description: One term per large user and spot interval. It is the user's demand at the month's published price.
    config:
      meta:
        title: {es: Servicios, en: Services}
        formula: {es: Demanda × el precio mensual publicado, en: Demand × the month's published price}
        family: services
        position: 2
        quantity_unit: MWh
        evidence: [energy]

  - name: operating_cost_recovery
    description: One term per large user and spot interval. It is the user's demand at the month's published price.
    config:
      meta:
        title: {es: Recupero de costos operativos, en: Recovery of operating costs}
        formula: {es: Demanda × el precio mensual publicado, en: Demand × the month's published price}
        family: services
        position: 3
        quantity_unit: MWh
        evidence: [energy]

  - name: reliability_charge
    description: One term per large user and spot interval. It is the user's demand at the month's published price.
    config:
      meta:
        title: {es: Confiabilidad, en: Reliability}
        formula: {es: Demanda × el precio mensual publicado, en: Demand × the month's published price}
        family: services
        position: 4
        quantity_unit: MWh
        evidence: [energy]

sources:
  - name: inputs
    tables:
      - name: power_bought
        description: The power that each large user buys in a month. We do not know how it follows from the user's MW.
        columns:
          - name: agent
            data_type: text
            config: {meta: {spanish: [agente], refers_to: agents.agent}}
          - name: month
            data_type: month
            config: {meta: {spanish: [mes]}}
          - name: mw_hrp
            data_type: number
            description: MW times the hours in which power is paid, as the bill states it.
            config: {meta: {spanish: [potencia], at_least: 0}}

data_tests:
  - name: power_bought_is_given
    description: Every large user has its power for the month.
