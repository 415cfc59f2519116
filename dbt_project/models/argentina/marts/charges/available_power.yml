models:
  - name: available_power
    description: >-
      One term per unit and part of its power, `base` or `guaranteed`. The unit is paid for its mean available power
      outside maintenance (DRP times kFM), at the price of that part (Res. 31/2020, Anexo II §5, Anexo III §3.2,
      Anexo IV §2.3). The factor is the use multiplier for a thermal unit, times DRP/DIGO for guaranteed power that fell
      short. For a hydro unit it is the increase for maintenance and control structures.
    config:
      meta:
        family: power
        position: 470
        quantity_unit: MW
        title: {en: Available power, es: Potencia disponible}
        formula:
          en: Mean available power outside maintenance (DRP × kFM) × the base or guaranteed price × the use multiplier, or hydro's factors
          es: Potencia media disponible fuera de mantenimiento (DRP × kFM) × el precio base o garantizado × el multiplicador de uso, o los factores hidráulicos
        evidence: [unit_power, inputs.availability, inputs.guaranteed_power, unit_records]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
