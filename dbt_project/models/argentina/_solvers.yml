# The Python solvers, and the tables that each reads. _solved.yml describes the tables that they make.
exposures:
  - name: assign_reserves
    type: application
    owner: {name: despacho}
    description: Assigns reserves and regulation within each unit's headroom, and finds their breaches.
    config:
      tags: [month]
      meta:
        function: assets.reserves.allocate:allocate
        main_table: assigned_reserves
        group: power
        idle_without: allocation_settings
    depends_on:
      - ref('allocation_settings')
      - ref('days')
      - ref('given_reserves')
      - ref('interruptible_days')
      - ref('intervals')
      - ref('known_unit_offences')
      - ref('listed_offers')
      - ref('paid_intervals')
      - ref('power_days')
      - ref('primary_needs')
      - ref('reserve_bars')
      - ref('reserve_needs')
      - ref('secondary_plants')
      - ref('unit_days')
      - ref('unit_schedules')
      - source('inputs', 'earlier_commitments')
      - source('inputs', 'earlier_reserve_days')
      - source('inputs', 'in_force_intervals')
      - source('inputs', 'in_force_reserves')
      - source('inputs', 'programme_span')
      - source('inputs', 'reserve_calls')
      - source('inputs', 'reserve_limits')
      - source('inputs', 'reserve_transfers')

  - name: predispatch
    type: application
    owner: {name: despacho}
    description: Dispatches each week of the season in merit order, to plan its reserves.
    config:
      tags: [season]
      meta:
        function: assets.season.predispatching:predispatch
        main_table: planned_reserves
        group: predispatch
        idle_without: predispatch_units
    depends_on:
      - ref('contingent_bids')
      - ref('predispatch_demand')
      - ref('predispatch_hydro')
      - ref('predispatch_units')
      - ref('season_failure_steps')
      - ref('season_hours')
      - ref('season_settings')
      - ref('season_weeks')
      - ref('weekly_links')
      - ref('weekly_units')
