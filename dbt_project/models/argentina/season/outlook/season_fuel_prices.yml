models:
  - name: season_fuel_prices
    description: >-
      One row per plant, fuel and month ahead: its reference price as given, else from the futures with its freight,
      else the latest that is known by that month (Anexo 13 §5.2.3). Only a plant with no earlier price takes a later
      one.
