models:
  - name: peak_hours_power
    description: >-
      One term per thermal or hydro unit that Res. 31/2020 pays and peak hour (HMRT) in which it operated. The quantity
      is the hour's energy divided by the number of hours in a tier, so a tier's terms add up to the unit's mean power.
      A thermal unit is paid for generated power, and a hydro unit for operated power (Res. 31/2020, Anexo II §5.9,
      Anexo III §3.3).
    config:
      meta:
        family: power
        position: 490
        quantity_unit: MW
        title: {en: Power in peak thermal hours, es: Potencia en horas de máximo requerimiento térmico}
        formula:
          en: Mean power in each tier of peak hours (generated if thermal, operated if hydro) × its price × the season's factor
          es: Potencia media en cada grupo de horas pico (generada si es térmica, operada si es hidráulica) × su precio × el factor estacional
        evidence: [energy, peak_hours, unit_operation]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
