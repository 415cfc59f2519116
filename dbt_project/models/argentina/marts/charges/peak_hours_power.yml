models:
  - name: peak_hours_power
    description: >-
      One term per unit and peak hour: that hour's part of its mean power in the tier, generated if thermal and operated
      if hydro (Res. 31/2020, Anexos II §5.9, III §3.3).
    config:
      meta:
        family: power
        quantity_unit: MW
        title: {en: Power in peak thermal hours, es: Potencia en horas de máximo requerimiento térmico}
        formula:
          en: Mean power in each tier of peak hours (generated if thermal, operated if hydro) × its price × the season's factor
          es: Potencia media en cada grupo de horas pico (generada si es térmica, operada si es hidráulica) × su precio × el factor estacional
        evidence: [energy, peak_hours, unit_operation]
