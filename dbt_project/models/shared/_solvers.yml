# The Python solvers, and the tables that each reads. _solved.yml describes the tables that they make.
exposures:
  - name: dispatch
    type: application
    owner: {name: despacho}
    description: Finds the month's least-cost schedule with HiGHS, and applies the country's price rule to it.
    config:
      tags: [month]
      meta:
        function: assets.dispatch.solve:solve
        main_table: dispatch
        group: dispatch
        idle_without: dispatch_settings
    depends_on:
      - ref('area_cost_versions')
      - ref('area_demand')
      - ref('area_links')
      - ref('area_reserves')
      - ref('area_shortages')
      - ref('days')
      - ref('dispatch_limits')
      - ref('dispatch_settings')
      - ref('dispatched_units')
      - ref('failure_steps')
      - ref('forced_outages')
      - ref('given_factors')
      - ref('interval_offers')
      - ref('intervals')
      - ref('metered_output')
      - ref('store_draws')
      - ref('store_flows')
      - ref('stores')
      - ref('thermal_offers')
      - source('inputs', 'earlier_area_prices')
      - source('inputs', 'earlier_price_days')
      - source('inputs', 'earlier_unit_state')
      - source('inputs', 'start_costs')

  - name: value_water
    type: application
    owner: {name: despacho}
    description: Values the water in each reservoir, and simulates every year of inflows with those values.
    config:
      tags: [season]
      meta:
        function: assets.season.simulating:value_and_simulate
        main_table: water_trials
        group: water
    depends_on:
      - ref('season_failure_steps')
      - ref('season_reservoirs')
      - ref('season_settings')
      - ref('season_weeks')
      - ref('weekly_demand')
      - ref('weekly_inflows')
      - ref('weekly_links')
      - ref('weekly_offers')
      - ref('weekly_turbines')
      - source('inputs', 'season_scenarios')
