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
          en: Sum over the spot intervals of net energy injected beyond contracts × the node's spot price; a buyer's surplus, × the Market's
          es: Suma por intervalo spot de la energía neta entregada fuera de contratos × el precio spot del nodo; el sobrante de un comprador, × el de Mercado
        evidence: [energy, commitments, contract_energy, day_ahead, prices]

  - name: spot_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy purchase, es: Compra de energía spot}
        formula:
          en: Sum over the spot intervals of net energy withdrawn beyond contracts × the node's spot price; a seller's shortfall, × the Market's
          es: Suma por intervalo spot de la energía neta tomada fuera de contratos × el precio spot del nodo; el faltante de un vendedor, × el de Mercado
        evidence: [energy, commitments, contract_energy, day_ahead, prices]

  - name: seasonal_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Energy at the seasonal price, es: Compra de energía a precio estacional}
        formula:
          en: Sum over the spot intervals of net energy withdrawn beyond contracts × the distributor's seasonal price for the band
          es: Suma por intervalo spot de la energía neta tomada fuera de contratos × el precio estacional del distribuidor para la banda
        evidence: [energy, commitments, contract_energy, day_ahead, interval_seasonal_prices]

  - name: non_agent_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Energy for a non-agent, es: Compra de energía de empresa no agente}
        formula:
          en: Sum over the spot intervals of energy taken × the Market's price, the added thermal cost or CENS, by what supplies it
          es: Suma por intervalo spot de la energía tomada × el precio de Mercado, el sobrecosto térmico o el CENS, según su origen
        evidence: [energy, inputs.non_agent_supply]

  - name: generation_beyond_orders
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Generation beyond orders, es: Generación por encima de lo ordenado}
        formula:
          en: Energy above the order and its tolerance, at a price of zero
          es: Energía que supera la orden y su tolerancia, a precio cero
        evidence: [order_excess, energy]

  - name: day_ahead_sale
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Day-ahead sale, es: Venta en el mercado anticipado}
        formula:
          en: Sum over the spot intervals of energy matched × the day-ahead price at the node
          es: Suma por intervalo spot de la energía asignada × el precio anticipado del nodo
        evidence: [day_ahead]

  - name: day_ahead_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Day-ahead purchase, es: Compra en el mercado anticipado}
        formula:
          en: Sum over the spot intervals of energy matched × the day-ahead price at the node
          es: Suma por intervalo spot de la energía asignada × el precio anticipado del nodo
        evidence: [day_ahead]

  - name: spot_import
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot import, es: Importación spot}
        formula:
          en: Sum over the spot intervals of energy imported × the price offered
          es: Suma por intervalo spot de la energía importada × el precio ofertado
        evidence: [border_flows]

  - name: import_margin
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Margin of spot imports, es: Diferencia por importación spot}
        formula:
          en: Sum over the spot intervals of energy imported × (the border's price − the price offered)
          es: Suma por intervalo spot de la energía importada × (precio del nodo frontera − precio ofertado)
        evidence: [border_flows, prices]

  - name: additional_energy_charge
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Additional energy, es: Cargo por energía adicional}
        formula:
          en: Demand × each week's value of the losses, or for a distributor each band's seasonal price of them
          es: Demanda × el valor semanal de las pérdidas o, para un distribuidor, su precio estacional por banda
        evidence: [energy_weeks, inputs.additional_energy_prices]

  - name: energy_difference
    config:
      meta:
        family: energy
        quantity_unit: ""
        title: {en: Energy difference, es: Monto de diferencia por energía}
        formula:
          en: Each week's generation and transport less its demand, at node prices, for the month's part of that demand
          es: Generación y transporte menos demanda de cada semana, a precios de nodo, por la parte de esa demanda que cae en el mes
        evidence: [energy_weeks, inputs.transport_income]

  - name: contract_transport
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable transport of contracts, es: Cargo variable de transporte de contratos}
        formula:
          en: Sum over the spot intervals of contracted energy delivered or taken × (the node's price − the Market's)
          es: Suma por intervalo spot de la energía contratada entregada o tomada × (precio del nodo − precio de Mercado)
        evidence: [commitments, contract_energy, prices]

  - name: contract_power_transport
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable transport of contracted power, es: Cargo variable de transporte por potencia}
        formula:
          en: Sum over the paid hours of contracted power delivered or taken × $PPAD × (the adaptation factor − 1)
          es: Suma en las horas remuneradas de la potencia contratada entregada o tomada × $PPAD × (factor de adaptación − 1)
        evidence: [commitments, contract_energy, inputs.nodes]

  - name: variable_transport_income
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable income of transport, es: Remuneración variable del transporte}
        formula:
          en: RVTE and RVPLE as given, for the days that fall in the month
          es: RVTE y RVPLE informadas, por los días que caen en el mes
        evidence: [inputs.transport_income]

  - name: fixed_transport_charge
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Fixed transport, es: Cargos fijos de transporte}
        formula:
          en: The charges as given, with the parts that contracts pass to the other party
          es: Los cargos informados, con las partes que los contratos asignan a la otra parte
        evidence: [inputs.given_charges]

  - name: interconnection_canon
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Interconnection canon, es: Canon de interconexión internacional}
        formula:
          en: A twelfth of the yearly canon, with premiums and penalties, shared by initial or by held capacity
          es: Un doceavo del canon anual, con premios y penalidades, repartido según la capacidad inicial o la asignada
        evidence: [interconnection_terms, capacity_holders]

  - name: interconnection_toll
    config:
      meta:
        family: transport
        quantity_unit: MWh
        title: {en: Interconnection toll, es: Peaje de interconexión internacional}
        formula:
          en: Sum over the spot intervals of capacity used beyond its own, or lent, × the agreed or regulated toll
          es: Suma por intervalo spot de la capacidad ajena usada, o de la propia cedida, × el peaje acordado o regulado
        evidence: [border_flows, interconnection_terms, capacity_holders]

  - name: spot_power_purchase
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Power for pumping and trade, es: Potencia despachada por bombeo e intercambios}
        formula:
          en: Sum over the paid hours of power taken from the spot market × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la potencia tomada del mercado spot × $PPAD × el factor de adaptación
        evidence: [spot_power, commitments, border_flows, energy]

  - name: forced_compensation
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Compensation for forced generation, es: Compensación por generación forzada}
        formula:
          en: Forced energy × (its cost − the node's price), raised where there is no agreement; under one, also power and starts
          es: Energía forzada × (su costo − precio del nodo), incrementada si no hay acuerdo; con acuerdo, también potencia y arranques
        evidence: [forced_energy, prices]

  - name: forced_charge
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Forced generation, es: Cargo por generación forzada}
        formula:
          en: The restriction's cost, shared among those who asked for it by consumption or by transport charges
          es: El costo de la restricción, repartido entre sus solicitantes según el consumo o los cargos de transporte
        evidence: [forced_shares, inputs.restrictions]

  - name: start_compensation
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Start compensation, es: Compensación por arranque}
        formula:
          en: The start cost of each start that was cancelled, or stopped before a whole peak
          es: El costo de cada arranque interrumpido, o detenido antes de un período de pico completo
        evidence: [inputs.ordered_starts]

  - name: reactive_charge
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Reactive power, es: Cargo por reactivo}
        formula:
          en: As given by the operator
          es: El informado por el OED
        evidence: [inputs.given_charges]

  - name: flexible_demand_penalty
    config:
      meta:
        family: services
        quantity_unit: MWh
        title: {en: Breach of flexible demand, es: Cargo por incumplimiento de demanda flexible}
        formula:
          en: Sum over the spot intervals of energy beyond the dispatched demand and its tolerance × twice the node's price
          es: Suma por intervalo spot de la energía que supera la demanda despachada y su tolerancia × el doble del precio del nodo
        evidence: [flexible_use, prices]

  - name: interruption_penalty
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Default of an interruptible user, es: Compensación del usuario interrumpible}
        formula:
          en: The cost of the reserves that it was spared × 1, 2 if repeated, or 3 during cuts
          es: El costo de las reservas que no pagaba × 1, 2 si reincide, o 3 con cortes
        evidence: [known_offences]

  - name: operator_charge
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: The operator's costs, es: Cargo por gastos del OED}
        formula:
          en: The monthly budget × its share of last month's volume, or the minimum charge
          es: El presupuesto mensual × su parte del volumen del mes anterior, o el cargo mínimo
        evidence: [operator_shares]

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
