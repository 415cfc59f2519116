models:
  - name: regulated_units
    description: >-
      One row per unit that Res. 31/2020 pays, which under `ar-2020` is every unit not flagged `contracted`. `family` is
      `thermal`, `hydro`, `binational` or `renewable`, and decides which articles apply. `price_class` is the unit's
      class by technology and size, and decides its base price (Res. 31/2020, Anexo II §2, Anexo III §2, Anexo IV). The
      size of a combined-cycle or hydro unit is that of all such units in its plant.
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
