models:
  - name: future_fuel_prices
    description: >-
      One row per month of the year ahead and liquid fuel (`gas_oil` or `fuel_oil`), with its forecast prices in US
      dollars (Anexo 13 §5.2.2, §5.2.3). `new_york_usd` follows the futures of the month before, or of the latest
      earlier month that has them. Fuel oil's price is its last real price, moved in step with the futures of crude and
      gas oil. `la_plata_usd` is the price delivered at La Plata, and `seasonal_usd` is its mean over the months of the
      same six-month season.
    data_tests:
      - unique_key:
          arguments: {columns: [month, fuel]}
