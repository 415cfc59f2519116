# What statements and `explain` say of each concept. `evidence` lists the tables that its terms rest on.
version: 2

models:
  - name: spot_energy_sale
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy sale, es: Venta de energía spot}
        formula:
          en: Sum over the hours of net energy injected × the node's spot price
          es: Suma horaria de la energía neta entregada × el precio spot del nodo
        evidence: [energy, prices]

  - name: spot_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy purchase, es: Compra de energía spot}
        formula:
          en: Sum over the hours of net energy withdrawn × the node's spot price
          es: Suma horaria de la energía neta tomada × el precio spot del nodo
        evidence: [energy, prices]

  - name: seasonal_energy_purchase
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Energy at the seasonal price, es: Compra de energía a precio estacional}
        formula:
          en: Sum over the hours of net energy withdrawn × the distributor's seasonal price for the band
          es: Suma horaria de la energía neta tomada × el precio estacional del distribuidor para la banda
        evidence: [energy, hourly_seasonal_prices]
