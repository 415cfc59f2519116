models:
  - name: dispatched_power_charge
    description: >-
      One term per paying agent, consumer and price of dispatched power, which is charged on demand in the paid hours
      (§2.5.3.2.3). Further terms move a supply contract's part of the charge from its buyer to its seller (§4.11).
      Others credit a consumer with its share of a unit's medium-term and called base pay, where it holds a cold-reserve
      contract or an agreement for forced generation (§2.5.2.4).
    config:
      meta:
        family: power
        position: 410
        quantity_unit: ""
        title: {en: Dispatched power, es: Cargo por potencia despachada}
        formula:
          en: Demand in the paid hours × the month's price, or a distributor's two seasonal ones, × the adaptation factor; a supply contract's part falls on its seller, and cold reserve's medium-term pay is credited
          es: Demanda en las horas remuneradas × el precio mensual, o los dos estacionales de un distribuidor, × el factor de adaptación; la parte de un contrato de abastecimiento va a su vendedor, y se acredita la reserva de mediano plazo contratada
        evidence: [power_demand, power_prices, power_costs]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
