models:
  - name: la_plata_prices
    description: >-
      One row per fuel month and liquid fuel, which is gas oil or fuel oil. It holds the fuel's price at La Plata
      (PLAP), in US dollars (Anexo 13 §5.2.1). An imported fuel costs its New York price plus sea freight and import
      charges. Local fuel oil costs its New York price plus a margin. Where the price cannot be worked out, `lacks`
      names the missing input.
    data_tests:
      - unique_key:
          arguments: {columns: [fuel_month, fuel]}
