models:
  - name: dispatched_power_charge
    description: >-
      One term per consumer and price: its demand in the paid hours (§2.5.3.2.3). Others move a supply contract's part
      to its seller (§4.11), and credit the medium-term pay of cold reserve that it bought (§2.5.2.4).
    config:
      meta:
        family: power
        quantity_unit: ""
        title: {en: Dispatched power, es: Cargo por potencia despachada}
        formula:
          en: Demand in the paid hours × the month's price, or a distributor's two seasonal ones, × the adaptation factor; a supply contract's part falls on its seller, and cold reserve's medium-term pay is credited
          es: Demanda en las horas remuneradas × el precio mensual, o los dos estacionales de un distribuidor, × el factor de adaptación; la parte de un contrato de abastecimiento va a su vendedor, y se acredita la reserva de mediano plazo contratada
        evidence: [power_demand, power_prices, power_costs]
