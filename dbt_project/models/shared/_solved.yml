# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    quoting: {database: false, schema: false, identifier: false}
    tables:
      - name: dispatch
        description: >-
          One row per unit and spot interval, with the least-cost schedule and the spinning reserve that it holds
          (§3.2.2). Units that are not dispatched, such as wind farms, are included at their metered output. There are
          no rows where prices are given.
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, start]}
        columns:
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: mw
            data_type: decimal(24,6)
            description: The unit's scheduled output, in MW, including `metered_mw`.
          - name: metered_mw
            data_type: decimal(24,6)
            description: >-
              The part of the output that the dispatch took as given, in MW. It is an undispatched unit's metered
              output, or the output that a river's minimum flow forces, less the unit's share of any curtailment.
          - name: regulation_mw
            data_type: decimal(24,6)
            description: The spinning reserve that the unit holds for secondary frequency regulation, in MW.
          - name: operating_mw
            data_type: decimal(24,6)
            description: The operating reserve that the unit holds, in MW.
          - name: is_on
            data_type: boolean
            description: >-
              Whether the dispatch has the unit running. A unit that is not dispatched is on when it has output.

      - name: offer_dispatch
        description: >-
          One row per pump, import offer, export offer or block of flexible demand, and spot interval, with how much of
          it the dispatch takes (§3.2.2).
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, start]}
        columns:
          - name: unit
            data_type: varchar
            description: >-
              The offer's name, which `despacho export` prints as `offer`. It is `pump` and a unit's code, `import` or
              `export` and an offer's code, or `flexible` with an agent's code and a block's number.
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: mw
            data_type: decimal(24,6)
            description: >-
              The power that is taken, in MW, and never negative. It is consumed by a pump or an export, supplied by an
              import, and given up by flexible demand.

      - name: source_dispatch
        description: >-
          One row per unit, spot interval, source and block of power in use, for the units whose fuel or declared water
          can run short (§3.2.4.3). It says how the unit's output is split among its sources.
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, start, source, block]}
        columns:
          - name: unit
            data_type: varchar
            description: The unit's code, or the name of a pump.
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: source
            data_type: varchar
            description: >-
              The fuel, such as `gas`; a declared band of water, such as `band 1` or `peak band 1`; or `water`, for the
              water beyond the declared bands.
          - name: block
            data_type: integer
            description: The number of the block of power, as in `thermal_offers`. Block 0 is the technical minimum.
          - name: mw
            data_type: decimal(24,6)
            description: The output from that source in that block, in MW.

      - name: area_dispatch
        description: >-
          One row per area and spot interval, with the area's demand and whatever the dispatch could not balance:
          unserved demand (Anexo 5 §4), unused generation (Anexo 22 §9.3) and missing reserve. With `lines` it also
          holds the results of the load flow.
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [area, start]}
        columns:
          - name: area
            data_type: varchar
            description: '{{ doc("area") }}'
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: demand_mw
            data_type: decimal(24,6)
            description: The demand that the dispatch had to meet, in MW, as in `area_demand`.
          - name: failure_mw
            data_type: decimal(24,6)
            description: The demand that is not served, in MW, summed over the four failure machines.
          - name: curtailed_mw
            data_type: decimal(24,6)
            description: The generation that the dispatch took as given but could not use, in MW.
          - name: missing_reserve_mw
            data_type: decimal(24,6)
            description: The regulation and operating reserve that was needed and that no unit could hold, in MW.
          - name: loss_factor
            data_type: decimal(24,6)
            description: >-
              One plus the marginal losses on the lines for demand in this area. It has no unit. With `lines` it is the
              node factor, and without them it is 1.
          - name: angle
            data_type: double
            description: >-
              The node's voltage angle in the DC load flow, in radians times the base of 100 MVA. It is 0 without
              `lines`.

      - name: link_flows
        description: >-
          One row per link or line and spot interval, with its flow and whether it is congested (Anexo 26 §1.1).
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [link, start]}
        columns:
          - name: link
            data_type: varchar
            description: A line's circuit code, or a link's two areas joined by ` to `.
          - name: from_area
            data_type: varchar
            description: The area at which the link starts. For a line it is a node.
          - name: to_area
            data_type: varchar
            description: The area at which the link ends. For a line it is a node.
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: mw
            data_type: decimal(24,6)
            description: The flow, in MW. It is positive from `from_area` to `to_area`, and negative the other way.
          - name: losses_mw
            data_type: decimal(24,6)
            description: The losses on the line, in MW. They are 0 on a link, and on a line with no resistance.
          - name: is_congested
            data_type: boolean
            description: Whether the link is full and its limit makes the dispatch more expensive.

      - name: store_levels
        description: >-
          One row per store and spot interval (Anexo 22 §6.1; §3.2.4.3). A store is a limited quantity that the dispatch
          draws on. Figures are in hm³ for a reservoir, in the fuel's own unit for a fuel stock or quota, and in MWh for
          an energy limit or a declared band of water.
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [store, start]}
        columns:
          - name: store
            data_type: varchar
            description: >-
              The store's name, such as `reservoir R1`, `gas quota of PLANT`, `gas_oil stock of PLANT`, `energy limit of
              UNIT` or `band 1 of UNIT`.
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: level
            data_type: decimal(38,12)
            description: >-
              What the store holds as the interval ends, in the store's unit. A reservoir's level includes its minimum
              volume. A compensating dam's level is measured from the start of its day or week, and may be negative.
          - name: release
            data_type: decimal(38,12)
            description: All that left the store in the interval, including the spill, in the store's unit.
          - name: spill
            data_type: decimal(38,12)
            description: >-
              The part of the release that generated nothing, in the store's unit. It is spilled water, or an allowance
              that ended unused.

      - name: area_prices
        description: >-
          One row per area and spot interval, with the area's price and each step of Argentina's price rule (Anexo 5 §5;
          Anexo 26 §3). Prices are before node factors and before any price cap. In Bolivia only `area`, `start` and
          `zone` are filled, and `marginal_units` finds the price.
        config:
          meta: {made_by: dispatch, group: prices}
        data_tests:
          - unique_key:
              arguments: {columns: [area, start]}
        columns:
          - name: area
            data_type: varchar
            description: '{{ doc("area") }}'
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: zone
            data_type: varchar
            description: '{{ doc("zone") }}'
          - name: demand_mw
            data_type: decimal(24,6)
            description: >-
              The area's demand, in MW, with pumping and exports added and with dropped flexible demand subtracted.
          - name: offered_mw
            data_type: decimal(24,6)
            description: >-
              The power on offer in the area, in MW, less reserve. A congested link adds its limit to the area that it
              feeds, and takes it from the other.
          - name: costs_id
            data_type: varchar
            description: >-
              A text that changes whenever a cost in the area changes or a fuel runs out. A change frees the price from
              the floor and the ceiling.
          - name: thermal_cost
            data_type: decimal(24,6)
            description: >-
              The cost of the next MW from a thermal unit, a trade or a failure machine (CMTERM), in currency per MWh.
          - name: hydro_cost
            data_type: decimal(24,6)
            description: >-
              The cost of the next MW from a hydro plant (CMHID), in currency per MWh. Where no plant qualifies, it is 0
              or the cost of unserved energy, so that the thermal cost decides.
          - name: dispatch_price
            data_type: decimal(24,6)
            description: The price that the thermal and hydro costs give together (PD), in currency per MWh.
          - name: floor
            data_type: decimal(24,6)
            description: >-
              The lowest price allowed (PMMIN), in currency per MWh. It is the price of the interval before, or 0 if
              something has changed that could lower the price.
          - name: ceiling
            data_type: decimal(24,6)
            description: >-
              The highest price allowed (PMMAX), in currency per MWh. It is the price of the interval before, or the
              cost of unserved energy if something has changed that could raise the price.
          - name: forecast_price
            data_type: decimal(24,6)
            description: The dispatch price held between the floor and the ceiling (PMPREV), in currency per MWh.
          - name: shortage_share
            data_type: decimal(24,6)
            description: >-
              The part of the interval, weighted by demand, in which load was really shed or reserve was short, from 0
              to 1.
          - name: price
            data_type: decimal(24,6)
            description: >-
              The area's price, in currency per MWh. It is the forecast price, with the failure cost in its place for
              the share of the interval that was short.
          - name: representative_price
            data_type: decimal(24,6)
            description: >-
              The price that a split-off area would have had without the split (PNR), in currency per MWh. In an area
              that is joined to the Market it equals `price`.
          - name: set_by
            data_type: varchar
            description: >-
              What set the forecast price. It is a unit's code, `import` or `export` followed by an offer's code,
              `failure_1` to `failure_4` for a failure machine, `floor` or `ceiling`.
          - name: water_condition
            data_type: varchar
            description: >-
              In a split-off area, the condition of the plant that gives `hydro_cost`: `normal`, `forced` (it has to
              release water) or `full` (it cannot store water). It is an empty text otherwise.
          - name: full_plants
            data_type: varchar
            description: >-
              A JSON list of the area's hydro units whose reservoirs were full when the area was split off. For an area
              that is joined to the Market, it lists those that are full as the interval ends.

      - name: outage_factors
        description: >-
          One row per forced outage of the network, area that it splits off, type of day and time band (Anexo 26 §5.1).
          An outage has rows only if it outlasts the last normal weekly programme, and an area's representative price
          (PNR) then has to be estimated from past prices.
        config:
          meta: {made_by: dispatch, group: prices}
        data_tests:
          - unique_key:
              arguments: {columns: [outage_since, area, day_type, band]}
        columns:
          - name: outage_since
            data_type: timestamp
            description: >-
              The time since which the network has had a forced outage without a break, in the market's local time.
          - name: area
            data_type: varchar
            description: '{{ doc("area") }}'
          - name: day_type
            data_type: varchar
            description: >-
              The type of day: `working`, `half_day` or `holiday`.
          - name: band
            data_type: varchar
            description: '{{ doc("band") }}'
          - name: factor
            data_type: decimal(38,12)
            description: >-
              The area's mean price on that type of day and in that band, divided by the Market's mean price (FACPER).
              Both are from the last four weeks with no outage. It has no unit, and is empty where there is no record.
          - name: recorded_weeks
            data_type: integer
            description: How many of those four weeks are wholly on record, from 0 to 4.

      - name: unit_state
        description: >-
          One row per dispatched thermal or hydro unit, with its state as the month ends. The next month's dispatch
          starts from this state (§3.2.2).
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [unit]}
        columns:
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: is_on
            data_type: boolean
            description: Whether the unit is running in the month's last interval.
          - name: hours_in_state
            data_type: double
            description: >-
              How long the unit has been running or stopped, in hours. It is infinite if no start or stop is known.
          - name: output_mw
            data_type: decimal(24,6)
            description: >-
              The unit's dispatched output in the last interval, in MW, without the output that a river's minimum flow
              forces.

      - name: programme
        description: >-
          One row per weekly programme, day that it covers and unit that it plans (§3.1.3). A new programme is made for
          each day of the month. It plans the units that draw on a store, and the slow units, whose starts and stops
          reach further than one day's dispatch can see.
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [made_on, date, unit]}
        columns:
          - name: made_on
            data_type: date
            description: The day for which the programme was made, which is its first day.
          - name: date
            data_type: date
            description: The day that the row plans.
          - name: unit
            data_type: varchar
            description: The unit's code, or the name of a pump.
          - name: mwh
            data_type: decimal(24,6)
            description: The energy that the programme plans for the unit on that day, in MWh.
          - name: starts
            data_type: integer
            description: The number of times that a slow unit starts on that day. It is empty for other units.
          - name: is_followed
            data_type: boolean
            description: >-
              Whether the daily dispatch is asked to keep the unit's energy within `programme_tolerance` of this plan.

      - name: dispatch_days
        description: >-
          One row per day, with the cost of its dispatch and how close to the optimum the solver proved it to be
          (§3.2.4.1).
        config:
          meta: {made_by: dispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [date]}
        columns:
          - name: date
            data_type: date
            description: '{{ doc("date") }}'
          - name: cost
            data_type: double
            description: The day's cost of offers, starts and unserved demand, valued at the Market, in currency.
          - name: gap
            data_type: double
            description: >-
              The proven optimality gap of the day and its look-ahead, as a share of their cost. For example, 0.005
              means that no schedule is more than 0.5% cheaper.
          - name: programme_gap
            data_type: double
            description: >-
              The proven optimality gap of that day's weekly programme, as a share of its cost. It is empty where no
              programme was needed.
          - name: follows_programme
            data_type: boolean
            description: >-
              Whether the day kept to the weekly programme. It is false where leaving the programme served demand or
              reserve better, and empty where no programme was needed.
          - name: factor_error
            data_type: double
            description: >-
              The largest difference between a node factor that the day was dispatched with and the factor that its
              flows give. It has no unit, and is 0 unless `lines` have losses.
          - name: losses_error_mw
            data_type: double
            description: >-
              The largest difference between the losses that a line was dispatched with and the losses that its flow
              gives, in MW. It is 0 unless `lines` have losses.

      - name: water_trials
        description: >-
          One row per trial of the water values during their calculation by stochastic dual dynamic programming (§2.2).
          Each trial simulates the values found so far, and compares the cost with a lower bound. The last row says how
          good the final values are.
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [iteration]}
        columns:
          - name: iteration
            data_type: integer
            description: The number of passes that the solver had made before this trial.
          - name: lower_bound
            data_type: decimal(24,6)
            description: A lower bound on the expected cost of operating the system over the whole horizon, in currency.
          - name: simulated_cost
            data_type: decimal(24,6)
            description: The mean cost over the sampled sequences of inflows, in currency.
          - name: half_width
            data_type: decimal(24,6)
            description: >-
              Half the width of the 95% confidence interval of that mean, in currency. It is 0 where every possible
              sequence was simulated.
          - name: gap
            data_type: decimal(24,6)
            description: >-
              The simulated cost less the lower bound, as a share of the simulated cost. Sampling error can make it
              negative.
          - name: has_converged
            data_type: boolean
            description: Whether the gap is no more than the parameter `water_value_gap`.

      - name: simulated_prices
        description: >-
          One row per scenario, historical year, week of the year ahead and time band, with the simulated price at the
          Market and the demand that was served (§2.4.3.2).
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [scenario, year, week_start, band]}
        columns:
          - name: scenario
            data_type: varchar
            description: '{{ doc("season_scenario") }}'
          - name: year
            data_type: integer
            description: '{{ doc("season_inflow_year") }}'
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: band
            data_type: varchar
            description: '{{ doc("band") }}'
          - name: weight
            data_type: decimal(24,6)
            description: '{{ doc("season_scenario_weight") }}'
          - name: price
            data_type: decimal(24,6)
            description: >-
              The cost of the next MWh in the Market's area (PM), in currency per MWh. It may be a failure cost, and is
              never negative.
          - name: served_mwh
            data_type: decimal(24,6)
            description: >-
              The system's demand, less unserved energy, plus pumping (DEMABAST), in MWh. Exports are not included.

      - name: simulated_failure
        description: >-
          One row per scenario, historical year, week of the year ahead and failure step, with the simulated energy that
          is not served (§2.4.3.3).
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [scenario, year, week_start, step]}
        columns:
          - name: scenario
            data_type: varchar
            description: '{{ doc("season_scenario") }}'
          - name: year
            data_type: integer
            description: '{{ doc("season_inflow_year") }}'
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: step
            data_type: integer
            description: '{{ doc("season_failure_step") }}'
          - name: weight
            data_type: decimal(24,6)
            description: '{{ doc("season_scenario_weight") }}'
          - name: mwh
            data_type: decimal(24,6)
            description: The energy that is not served in that step, in MWh, over all areas and time bands.

      - name: simulated_reservoirs
        description: >-
          One row per historical year, week of the year ahead and reservoir, with its simulated volume and spill (§2.2).
          The simulation starts from the forecast opening volumes, and applies no scenario.
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [year, week_start, reservoir]}
        columns:
          - name: year
            data_type: integer
            description: '{{ doc("season_inflow_year") }}'
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: reservoir
            data_type: varchar
            description: '{{ doc("reservoir") }}'
          - name: useful_hm3
            data_type: decimal(24,6)
            description: >-
              The volume above the reservoir's minimum as the week ends, in hm³. It is 0 for a reservoir that is not
              seasonal.
          - name: spill_hm3
            data_type: decimal(24,6)
            description: The water that is spilled in the week, in hm³.

      - name: simulated_hydro
        description: >-
          One row per set of opening volumes, historical year, week of the year ahead and unit with a reservoir. It
          gives the unit's simulated generation, pumping and water value (Anexo 22 §3; Anexo 37 §7).
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [opening, year, week_start, unit]}
        columns:
          - name: opening
            data_type: varchar
            description: >-
              Which simulation the row is from. `forecast` starts from the forecast volumes, and uses the forecast
              inflows where they are given. `typical` starts from typical volumes, and uses the historical inflows.
          - name: year
            data_type: integer
            description: '{{ doc("season_inflow_year") }}'
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: mwh
            data_type: decimal(24,6)
            description: The energy that the unit generates in the week, in MWh.
          - name: pumped_mwh
            data_type: decimal(24,6)
            description: The energy that the unit uses for pumping in the week, in MWh.
          - name: value
            data_type: decimal(24,6)
            description: '{{ doc("season_water_value") }}'

      - name: water_value_curves
        description: >-
          One row per month of the year ahead, unit of a seasonal reservoir and volume of that reservoir, with the value
          of the unit's water at that volume (Anexo 22 §3.3). Each curve has 21 points from empty to full, and is for
          the month's first week. The other reservoirs are held at their mean simulated volumes.
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [month, unit, useful_hm3]}
        columns:
          - name: month
            data_type: date
            description: '{{ doc("month") }}'
          - name: reservoir
            data_type: varchar
            description: '{{ doc("reservoir") }}'
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: useful_hm3
            data_type: decimal(24,6)
            description: The volume above the reservoir's minimum, in hm³.
          - name: value
            data_type: decimal(24,6)
            description: '{{ doc("season_water_value") }}'
