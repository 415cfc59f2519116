models:
  - name: toll_rates
    description: >-
      One row per transmitter, kind of payer and party with tolls of its own: the month's toll. Owners of one segment
      share it by capacity (ROME art. 80).
