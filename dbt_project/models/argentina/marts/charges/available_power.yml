models:
  - name: available_power
    description: >-
      One or two terms per unit: its mean available power, at the base and guaranteed prices (Res. 31/2020, Anexos II
      §5, III §3.2, IV §2.3).
    config:
      meta:
        family: power
        quantity_unit: MW
        title: {en: Available power, es: Potencia disponible}
        formula:
          en: Mean available power outside maintenance (DRP × kFM) × the base or guaranteed price × the use multiplier, or hydro's factors
          es: Potencia media disponible fuera de mantenimiento (DRP × kFM) × el precio base o garantizado × el multiplicador de uso, o los factores hidráulicos
        evidence: [unit_power, inputs.availability, inputs.guaranteed_power, unit_records]
