models:
  - name: generated_energy
    description: >-
      One term per unit, hour and fuel: energy generated or pumped (Res. 31/2020, Anexos II §6.1, III §4–5, IV §3).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Generated energy, es: Energía generada}
        formula:
          en: Sum over the hours of energy generated or pumped × the price for its technology and fuel
          es: Suma horaria de la energía generada o bombeada × el precio de su tecnología y combustible
        evidence: [energy, regulated_energy, inputs.fuel_use, inputs.out_of_merit]
