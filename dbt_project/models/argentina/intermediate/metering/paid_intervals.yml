models:
  - name: paid_intervals
    description: >-
      One row per spot interval of the month that falls in a paid hour. `price` is the price of power at the Market
      ($PPAD), in currency per MW and hour (§2.5.2.3). That price is set in US dollars, so it is empty on a day with no
      exchange rate.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
