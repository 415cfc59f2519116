models:
  - name: unit_merit
    description: >-
      One row per thermal or hydro unit and interval, with what ranks the unit when reserves are assigned (Anexo 23
      §5.3; Anexo 36 §6.2.3). `cost` is its cost in currency per MWh. `cost_at_market` is a thermal unit's cost divided
      by its node factor, or a hydro unit's cost as it stands. `is_forced` says that the unit is listed as forced
      generation, either for regulation or with no cause.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
