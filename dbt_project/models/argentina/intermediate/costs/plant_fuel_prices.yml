models:
  - name: plant_fuel_prices
    description: >-
      One row per plant, fuel and day. It holds the price given in `fuel_prices`, or else the price at La Plata plus the
      freight to the plant, converted at the day's exchange rate (Anexo 13 §1, §4). Nuclear fuel keeps its last given
      price (Anexo 13 §5.5). A plant that burns coal also has rows for gas and fuel oil, from which coal may be priced.
      Where there is no price, `lacks` names the missing input.
    data_tests:
      - unique_key:
          arguments: {columns: [plant, fuel, date]}
