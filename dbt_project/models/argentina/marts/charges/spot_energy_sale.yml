models:
  - name: spot_energy_sale
    description: >-
      One term per party and interval: energy sold at its node's spot price (§3.5.1), or what a buyer's contracts leave
      it, sold at the Market's (§4.10).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Spot energy sale, es: Venta de energía spot}
        formula:
          en: Sum over the spot intervals of net energy injected beyond contracts × the node's spot price; a buyer's surplus, × the Market's
          es: Suma por intervalo spot de la energía neta entregada fuera de contratos × el precio spot del nodo; el sobrante de un comprador, × el de Mercado
        evidence: [energy, commitments, contract_energy, day_ahead, prices]
