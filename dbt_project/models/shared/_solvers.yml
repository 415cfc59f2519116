# The Python solvers, and the tables that each reads. _solved.yml describes the tables that they make.
exposures:
  - name: dispatch
    type: application
    owner: {name: despacho}
    description: Finds the least-cost schedule with HiGHS where no issued programme holds, and applies the price rule.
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
      - source('inputs', 'alternative_schedule')
      - source('inputs', 'earlier_area_prices')
      - source('inputs', 'earlier_price_days')
      - source('inputs', 'earlier_unit_state')
      - source('inputs', 'in_force_area_dispatch')
      - source('inputs', 'in_force_area_prices')
      - source('inputs', 'in_force_dispatch')
      - source('inputs', 'in_force_intervals')
      - source('inputs', 'in_force_link_flows')
      - source('inputs', 'in_force_offer_dispatch')
      - source('inputs', 'in_force_source_dispatch')
      - source('inputs', 'in_force_store_levels')
      - source('inputs', 'in_force_unconstrained_dispatch')
      - source('inputs', 'programme_span')
      - source('inputs', 'start_costs')
      - source('inputs', 'weekly_schedule')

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
