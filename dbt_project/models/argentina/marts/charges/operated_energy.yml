models:
  - name: operated_energy
    description: >-
      One term per thermal or hydro unit that Res. 31/2020 pays and hour of operation. The unit is paid for its operated
      energy, which is its spinning power over the hour (Res. 31/2020, Anexo II §6.2, Anexo III §4.2). Binational and
      renewable units have no terms.
    config:
      meta:
        family: energy
        position: 510
        quantity_unit: MWh
        title: {en: Operated energy, es: Energía operada}
        formula:
          en: Sum over the hours of spinning power × its price
          es: Suma horaria de la potencia rotante × su precio
        evidence: [energy, unit_operation, inputs.availability, inputs.operated_power, inputs.out_of_merit]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
