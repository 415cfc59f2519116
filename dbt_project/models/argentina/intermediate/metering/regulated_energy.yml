models:
  - name: regulated_energy
    description: >-
      One row per unit that Res. 31/2020 pays and hour in which the unit generates or pumps. `paid_mwh` is the energy
      that the resolution pays for (Res. 31/2020, Anexo II §6.1, Anexo III §4.3). It is the metered energy, or a fixed
      share of capacity in an hour that the unit ran out of merit. Any other energy that a unit takes from the grid is
      bought at the spot price.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
