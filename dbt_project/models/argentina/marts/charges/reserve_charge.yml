models:
  - name: reserve_charge
    description: >-
      One term per consumer or exporter and price: its maximum requirement (§2.5.3.3.3). Others move an agreed part to a
      seller (§4.13.1), credit the other pay of cold reserve that it bought (§2.5.2.4), and pay back demand's penalties
      (§3.2.3.4).
    config:
      meta:
        family: power
        quantity_unit: ""
        title: {en: Reserve of power, es: Cargo por reserva de potencia}
        formula:
          en: The maximum requirement × the price of each reserve that it is not spared, or a distributor's seasonal one, × the adaptation factor; with the parts that contracts move, and less its part of demand's penalties
          es: El requerimiento máximo × el precio de cada reserva de la que no está exento, o el estacional de un distribuidor, × el factor de adaptación; con las partes que trasladan los contratos, y menos su parte de las penalidades de la demanda
        evidence: [power_demand, power_prices, power_costs]
