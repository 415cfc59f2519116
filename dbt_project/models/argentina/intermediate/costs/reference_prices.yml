models:
  - name: reference_prices
    description: >-
      One row per plant, fuel that the plant burns, and day. It holds the fuel's reference price at the plant (PREFCEN),
      on which the cost caps rest (Anexo 13 §5). Coal with no given price takes the price per calorie of fuel oil or of
      gas, according to the time of year (Anexo 13 §5.4). A price may be missing only in a month that is not dispatched.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [plant, fuel, date]}
    columns:
      - name: plant
        data_type: varchar
        description: '{{ doc("plant") }}'
      - name: fuel
        data_type: varchar
        description: '{{ doc("fuel") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [gas, gas_oil, fuel_oil, coal, nuclear, biofuel]}
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: price
        data_type: decimal(24,6)
        description: >-
          PREFCEN, in currency per unit of the fuel, which is the unit that the input table `fuels` names. It is empty
          where an input is missing.
      - name: origin
        data_type: varchar
        description: >-
          Where the price comes from: `given` in `fuel_prices`, `la_plata` (the price at La Plata plus freight), or for
          coal `as_fuel_oil` or `as_gas`.
        data_tests:
          - accepted_values:
              arguments: {values: [given, la_plata, as_fuel_oil, as_gas]}
      - name: lacks
        data_type: varchar
        description: Where `price` is empty, a phrase that names the missing input.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty unless the price, or the price that coal is valued from, was given.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where `file` is empty.
