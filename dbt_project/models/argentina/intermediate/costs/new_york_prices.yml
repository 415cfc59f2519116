models:
  - name: new_york_prices
    description: >-
      One row per fuel month and product that has New York quotes. It holds the mean of the daily mid prices (PMESNY),
      in US dollars (Anexo 13 §5.2.1). It also counts the days with a quote and the longest run of days with none, for
      the check on gaps in the quotes.
    data_tests:
      - unique_key:
          arguments: {columns: [fuel_month, product]}
