models:
  - name: reserve_charge
    description: >-
      One term per paying agent, consumer or backed export, and price of reserve. A consumer pays on its maximum
      requirement, and an exporter on its backed power (§2.5.3.3.3). Further terms move an agreed share of the charge to
      a contract's seller (§4.13.1), and return demand's penalties to those who pay this charge (§3.2.3.4). Others
      credit a consumer with its share of a unit's reserve pay, except the pay that `dispatched_power_charge` credits
      (§2.5.2.4).
    config:
      meta:
        family: power
        position: 420
        quantity_unit: ""
        title: {en: Reserve of power, es: Cargo por reserva de potencia}
        formula:
          en: The maximum requirement × the price of each reserve that it is not spared, or a distributor's seasonal one, × the adaptation factor; with the parts that contracts move, and less its part of demand's penalties
          es: El requerimiento máximo × el precio de cada reserva de la que no está exento, o el estacional de un distribuidor, × el factor de adaptación; con las partes que trasladan los contratos, y menos su parte de las penalidades de la demanda
        evidence: [power_demand, power_prices, power_costs]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
