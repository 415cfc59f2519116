models:
  - name: regulated_energy
    description: >-
      One row per regulated unit and hour in which it generates or pumps: the energy that Res. 31/2020 pays for (Anexos
      II §6.1, III §4.3). What a unit otherwise takes from the grid, it buys at the spot price.
