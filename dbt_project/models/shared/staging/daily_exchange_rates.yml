models:
  - name: daily_exchange_rates
    description: >-
      One row per day: the US dollar, in which Anexos 5 and 13 state their values. Null where no rate is given.
