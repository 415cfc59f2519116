models:
  - name: contingent_bids
    description: >-
      One row per valid offer of contingent reserve and week of the year ahead (Anexo 21 §3). Contingent reserve is the
      extra thermal power that a dry year would need. An offer is valid if its unit is thermal and its price is no
      higher than the price of power. `offerable_mw` is the unit's available power in that week.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start, price]}
