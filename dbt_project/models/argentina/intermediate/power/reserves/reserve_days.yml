models:
  - name: reserve_days
    description: >-
      One row per thermal or hydro unit and day with paid hours. `free_mw` is the unit's mean power in those hours that
      can reach the Market and that no reserve or firm export takes (Anexo 39 §6.1, Anexo 30 §5.3). It is negative where
      the unit is overcommitted. While a zone exports over a full link, its units share the zone's generation in
      proportion to their availability. The row also holds the day's reliability reserve and its value.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date]}
