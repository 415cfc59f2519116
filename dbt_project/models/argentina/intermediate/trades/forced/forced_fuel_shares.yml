models:
  - name: forced_fuel_shares
    description: >-
      One row per forced unit with no given cost, spot interval and fuel that the unit may have burned (Anexo 14 §7). It
      holds the cost (CVPD) of the forced block on that fuel, and the fuel's share of the energy as far as the inputs
      tell. The shares are those in `fuel_use`. Where that table has none, the cheapest fuel is used for as long as its
      quota or stock lasts, and then the next cheapest.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, fuel]}
