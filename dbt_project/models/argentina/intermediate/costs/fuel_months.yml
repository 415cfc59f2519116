models:
  - name: fuel_months
    description: >-
      One row per day. `fuel_month` is the month whose reference prices apply on that day, which is the month that holds
      at least four days of the day's week (Anexo 13 §5.1). `first_quote` and `last_quote` bound the days whose New York
      quotes give those prices (Anexo 13 §5.2.4). For example, the prices of July come from the quotes of 21 May to 20
      June.
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
