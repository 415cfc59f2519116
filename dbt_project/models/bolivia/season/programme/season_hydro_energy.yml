models:
  - name: season_hydro_energy
    description: >-
      One row per hydro unit and year of inflows: its simulated energy from May to October, which it can regulate if its
      reservoir stores (ROME arts. 56, 57). A unit with no reservoir has its expected output in every year.
