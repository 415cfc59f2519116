models:
  - name: dispatch_limits
    description: >-
      One row per entry of `dispatched_units` and spot interval. `base_mw` is the output that a river's minimum flow
      forces on a hydro unit (Anexo 22 §6.1). `available_mw` is the power above that base that the dispatch may use,
      after outages, the river's maximum flow and the room that the unit keeps for primary reserve. `forced_mw` is the
      least output above the base where the unit must run (Anexo 14), and is empty otherwise.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
