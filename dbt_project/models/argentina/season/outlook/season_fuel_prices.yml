models:
  - name: season_fuel_prices
    description: >-
      One row per plant, fuel that it burns and month of the year ahead, with the fuel's forecast reference price
      (Anexo 13 §5.2.3). The first source that has a price is used: `fuel_prices` on the 15th of the month, the futures
      plus the plant's freight, or the latest price known by that day. A later price is used only if the plant has no
      earlier one.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [plant, fuel, month]}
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
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
      - name: price
        data_type: decimal(24,6)
        description: >-
          The reference price at the plant, in currency per unit of the fuel, as the input table `fuels` names that
          unit. It is empty where no source has a price.
      - name: origin
        data_type: varchar
        description: >-
          Where the price came from: `given` for the input table `fuel_prices`, `futures` for `fuel_futures`, and
          otherwise `latest`, for the nearest price that is known.
        data_tests:
          - accepted_values:
              arguments: {values: [given, futures, latest]}
