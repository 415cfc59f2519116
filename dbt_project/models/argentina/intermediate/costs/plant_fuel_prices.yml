models:
  - name: plant_fuel_prices
    description: >-
      One row per plant, fuel and day: the reference price as given, or La Plata plus freight (Anexo 13 §1, §4). A
      nuclear plant keeps its last price (§5.5). Where there is none, `lacks` says why.
