models:
  - name: services_charge
    description: >-
      One term per consumer: its maximum requirement at its area's price of the associated services (§2.5.3.4.3). Others
      move an agreed part to a seller (§4.13.1).
    config:
      meta:
        family: power
        quantity_unit: ""
        title: {en: Services associated with power, es: Cargo por servicios asociados a la potencia}
        formula:
          en: The maximum requirement × its area's price for the month, or a distributor's seasonal one, × the adaptation factor; with the parts that contracts move
          es: El requerimiento máximo × el precio mensual de su área, o el estacional de un distribuidor, × el factor de adaptación; con las partes que trasladan los contratos
        evidence: [power_demand, power_prices, power_costs]
