# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    tables:
      - name: dispatch
        description: >-
          One row per unit and interval: the least-cost schedule and its reserves (§3.2.2). `metered_mw` is the part
          that is taken as it comes: at the meter, or as a river's least flow.
        config:
          meta: {made_by: dispatch}
        columns:
          - name: unit
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: mw
            data_type: decimal(24,6)
          - name: metered_mw
            data_type: decimal(24,6)
          - name: regulation_mw
            data_type: decimal(24,6)
          - name: operating_mw
            data_type: decimal(24,6)
          - name: is_on
            data_type: boolean

      - name: offer_dispatch
        description: >-
          One row per interval and pump, import, export or block of flexible demand: what is taken of it (§3.2.2).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: unit
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: mw
            data_type: decimal(24,6)

      - name: source_dispatch
        description: >-
          One row per interval, block and fuel or band of water in use, of each unit that can run short (§3.2.4.3).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: unit
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: source
            data_type: varchar
          - name: block
            data_type: integer
          - name: mw
            data_type: decimal(24,6)

      - name: area_dispatch
        description: >-
          One row per area and interval: failure machines (Anexo 5 §4), generation left over (Anexo 22 §9.3), reserve
          that no unit could hold, and with `lines` its angle and node factor.
        config:
          meta: {made_by: dispatch}
        columns:
          - name: area
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: demand_mw
            data_type: decimal(24,6)
          - name: failure_mw
            data_type: decimal(24,6)
          - name: curtailed_mw
            data_type: decimal(24,6)
          - name: missing_reserve_mw
            data_type: decimal(24,6)
          - name: loss_factor
            data_type: decimal(24,6)
          - name: angle
            data_type: double

      - name: link_flows
        description: >-
          One row per link or line and interval: its flow, and whether it holds the dispatch back (Anexo 26 §1.1).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: link
            data_type: varchar
          - name: from_area
            data_type: varchar
          - name: to_area
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: mw
            data_type: decimal(24,6)
          - name: losses_mw
            data_type: decimal(24,6)
          - name: is_congested
            data_type: boolean

      - name: store_levels
        description: >-
          One row per interval and reservoir, quota, stock or band: what it released, spill included, and had left
          (Anexo 22 §6.1, §3.2.4.3).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: store
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: level
            data_type: decimal(38,12)
          - name: release
            data_type: decimal(38,12)
          - name: spill
            data_type: decimal(38,12)

      - name: area_prices
        description: >-
          One row per area and interval: CMTERM, CMHID, PD, the floor, the ceiling and the price (Anexos 5 §5, 26 §3).
        config:
          meta: {made_by: dispatch, group: prices}
        columns:
          - name: area
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: zone
            data_type: varchar
          - name: demand_mw
            data_type: decimal(24,6)
          - name: offered_mw
            data_type: decimal(24,6)
          - name: costs_id
            data_type: varchar
          - name: thermal_cost
            data_type: decimal(24,6)
          - name: hydro_cost
            data_type: decimal(24,6)
          - name: dispatch_price
            data_type: decimal(24,6)
          - name: floor
            data_type: decimal(24,6)
          - name: ceiling
            data_type: decimal(24,6)
          - name: forecast_price
            data_type: decimal(24,6)
          - name: shortage_share
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)
          - name: representative_price
            data_type: decimal(24,6)
          - name: set_by
            data_type: varchar
          - name: water_condition
            data_type: varchar
          - name: full_plants
            data_type: varchar

      - name: outage_factors
        description: >-
          One row per forced outage that needs FACPER, and area, type of day and band: the factor, and how many of the
          four normal weeks before the outage are on record (Anexo 26 §5.1). The factor is null if there is no record.
        config:
          meta: {made_by: dispatch, group: prices}
        columns:
          - name: outage_since
            data_type: timestamp
          - name: area
            data_type: varchar
          - name: day_type
            data_type: varchar
          - name: band
            data_type: varchar
          - name: factor
            data_type: decimal(38,12)
          - name: recorded_weeks
            data_type: integer

      - name: unit_state
        description: >-
          One row per dispatched unit: where it stands as the month ends (§3.2.2).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: unit
            data_type: varchar
          - name: is_on
            data_type: boolean
          - name: hours_in_state
            data_type: double
          - name: output_mw
            data_type: decimal(24,6)

      - name: programme
        description: >-
          One row per day's weekly programme, day within it and unit that it places: energy, a slow unit's starts, and
          whether the day is held to that energy (§3.1.3).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: made_on
            data_type: date
          - name: date
            data_type: date
          - name: unit
            data_type: varchar
          - name: mwh
            data_type: decimal(24,6)
          - name: starts
            data_type: integer
          - name: is_followed
            data_type: boolean

      - name: dispatch_days
        description: >-
          One row per day: its cost at the Market, the gaps proven, and whether it kept to the programme (§3.2.4.1).
          With `lines`, it also has the largest error in a node factor and in a line's losses, against the day's flows.
        config:
          meta: {made_by: dispatch}
        columns:
          - name: date
            data_type: date
          - name: cost
            data_type: double
          - name: gap
            data_type: double
          - name: programme_gap
            data_type: double
          - name: follows_programme
            data_type: boolean
          - name: factor_error
            data_type: double
          - name: losses_error_mw
            data_type: double

      - name: water_trials
        description: >-
          One row per trial of the policy: the lower bound, and the simulated cost with the half width of its 95 %
          interval (§2.2).
        config:
          meta: {made_by: value_water}
        columns:
          - name: iteration
            data_type: integer
          - name: lower_bound
            data_type: decimal(24,6)
          - name: simulated_cost
            data_type: decimal(24,6)
          - name: half_width
            data_type: decimal(24,6)
          - name: gap
            data_type: decimal(24,6)
          - name: has_converged
            data_type: boolean

      - name: simulated_prices
        description: >-
          One row per scenario, year of inflows, week and band: the Market's price, and DEMABAST (§2.4.3.2).
        config:
          meta: {made_by: value_water}
        columns:
          - name: scenario
            data_type: varchar
          - name: year
            data_type: integer
          - name: week_start
            data_type: date
          - name: band
            data_type: varchar
          - name: weight
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)
          - name: served_mwh
            data_type: decimal(24,6)

      - name: simulated_failure
        description: >-
          One row per scenario, year of inflows, week and failure step: the energy not served (§2.4.3.3).
        config:
          meta: {made_by: value_water}
        columns:
          - name: scenario
            data_type: varchar
          - name: year
            data_type: integer
          - name: week_start
            data_type: date
          - name: step
            data_type: integer
          - name: weight
            data_type: decimal(24,6)
          - name: mwh
            data_type: decimal(24,6)

      - name: simulated_reservoirs
        description: >-
          One row per year of inflows, week and reservoir: its useful volume as the week ends, and its spill (§2.2).
        config:
          meta: {made_by: value_water}
        columns:
          - name: year
            data_type: integer
          - name: week_start
            data_type: date
          - name: reservoir
            data_type: varchar
          - name: useful_hm3
            data_type: decimal(24,6)
          - name: spill_hm3
            data_type: decimal(24,6)

      - name: simulated_hydro
        description: >-
          One row per year of inflows, week and hydro unit, from the forecast or the typical opening volumes: its
          energy, its pumping and its water's value (Anexo 22 §3, Anexo 37 §7).
        config:
          meta: {made_by: value_water}
        columns:
          - name: opening
            data_type: varchar
          - name: year
            data_type: integer
          - name: week_start
            data_type: date
          - name: unit
            data_type: varchar
          - name: mwh
            data_type: decimal(24,6)
          - name: pumped_mwh
            data_type: decimal(24,6)
          - name: value
            data_type: decimal(24,6)

      - name: water_value_curves
        description: >-
          One row per month, seasonal reservoir's unit and useful volume: its water's value by MWh (Anexo 22 §3.3).
        config:
          meta: {made_by: value_water}
        columns:
          - name: month
            data_type: date
          - name: reservoir
            data_type: varchar
          - name: unit
            data_type: varchar
          - name: useful_hm3
            data_type: decimal(24,6)
          - name: value
            data_type: decimal(24,6)
