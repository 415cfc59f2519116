models:
  - name: services_charge
    description: >-
      One term per paying agent and consumer. The consumer's maximum requirement is charged at its area's price of
      associated services, times the node's adaptation factor (§2.5.3.4.3). Further terms move an agreed share of the
      charge to a contract's seller (§4.13.1).
    config:
      meta:
        family: power
        position: 430
        quantity_unit: ""
        title: {en: Services associated with power, es: Cargo por servicios asociados a la potencia}
        formula:
          en: The maximum requirement × its area's price for the month, or a distributor's seasonal one, × the adaptation factor; with the parts that contracts move
          es: El requerimiento máximo × el precio mensual de su área, o el estacional de un distribuidor, × el factor de adaptación; con las partes que trasladan los contratos
        evidence: [power_demand, power_prices, power_costs]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
