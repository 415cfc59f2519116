models:
  - name: weekly_offers
    description: >-
      One row per offer, week and time band, with its power and its cost at the Market, for all supply other than
      reservoirs (§2.2). `kind` is `thermal`, `taken` or `trade`. A thermal unit has an offer for each fuel that it
      needs, and burns the cheapest first, up to its share of the plant's quota. `taken` is output that is not
      dispatched, such as wind, forced generation and firm imports, and it costs nothing. `trade` is a spot import, or a
      spot export with negative power.
    data_tests:
      - unique_key:
          arguments: {columns: [offer, week_start, band]}
