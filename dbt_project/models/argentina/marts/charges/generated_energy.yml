models:
  - name: generated_energy
    description: >-
      One term per unit that Res. 31/2020 pays, hour and fuel. The energy that the unit generated or pumped is paid at
      the price for its technology and fuel (Res. 31/2020, Anexo II §6.1, Anexo III §4 and §5, Anexo IV §3). A renewable
      unit that is not yet in commercial operation is paid a share of its price.
    config:
      meta:
        family: energy
        position: 500
        quantity_unit: MWh
        title: {en: Generated energy, es: Energía generada}
        formula:
          en: Sum over the hours of energy generated or pumped × the price for its technology and fuel
          es: Suma horaria de la energía generada o bombeada × el precio de su tecnología y combustible
        evidence: [energy, regulated_energy, inputs.fuel_use, inputs.out_of_merit]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
