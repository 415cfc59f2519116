models:
  - name: operated_energy
    description: >-
      One term per thermal or hydro unit and hour: its spinning power (Res. 31/2020, Anexos II §6.2, III §4.2).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Operated energy, es: Energía operada}
        formula:
          en: Sum over the hours of spinning power × its price
          es: Suma horaria de la potencia rotante × su precio
        evidence: [energy, unit_operation, inputs.availability, inputs.operated_power, inputs.out_of_merit]
