models:
  - name: seasonal_energy_purchase
    description: >-
      One term per row of `positions` that a distributor buys at its seasonal price (PEST). Usually that is one term per
      distributor and spot interval, for its net demand beyond its contracts (§2.4.6).
    config:
      meta:
        family: energy
        position: 30
        quantity_unit: MWh
        title: {en: Energy at the seasonal price, es: Compra de energía a precio estacional}
        formula:
          en: Sum over the spot intervals of net energy withdrawn beyond contracts × the distributor's seasonal price for the band
          es: Suma por intervalo spot de la energía neta tomada fuera de contratos × el precio estacional del distribuidor para la banda
        evidence: [energy, commitments, contract_energy, day_ahead, interval_seasonal_prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
