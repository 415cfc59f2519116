models:
  - name: daily_exchange_rates
    description: >-
      One row per day. The rate is the price of a US dollar in the market's currency, and converts the values that
      Anexo 5 and Anexo 13 state in dollars. It comes from the input table `exchange_rates`. If that table has no rows,
      it is the parameter `fixed_exchange_rate`. The rate is empty on a day for which none is given.
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
