models:
  - name: area_demand
    description: >-
      One row per area and spot interval, in a month that is dispatched. `demand_mw` is the demand that the dispatch
      must meet (Anexo 5 §1). It comes from `demand_forecast` where that is given. Otherwise it is the metered demand
      plus the area's share of the losses, less the pumping and exports that the dispatch decides itself. With `lines`
      no losses are added, because the load flow finds them. `metered_mw` is the generation that the dispatch cannot
      move, from `metered_output`. `river_unit` is the first undispatched unit, by code, that is generating.
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
