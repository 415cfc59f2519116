# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    quoting: {database: false, schema: false, identifier: false}
    tables:
      - name: unconstrained_dispatch
        description: >-
          One row per unit and spot interval, with the schedule that would be dispatched if no unit were forced to run
          (ROME art. 45). Line limits still hold. Forced energy is the difference between `dispatch` and this schedule.
          There are rows only in a dispatched month with forced generation.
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
            description: >-
              The unit's output without the restrictions, in MW. As in `dispatch`, it includes the output that is taken
              as given.
          - name: lifted_mw
            data_type: decimal(24,6)
            description: >-
              The forced output that was removed from the unit for this dispatch, in MW. It is 0 where the unit was not
              forced. It is empty in a schedule that is kept from a revision that did not store it.

      - name: assigned_capacity
        description: >-
          One row per month and unit whose firm capacity is worked out and not given (ROME arts. 56–62). Each unit makes
          an offer, and a least-cost dispatch of those offers at the peak gives the firm capacities. November also works
          out the months of the past year again.
        config:
          meta: {made_by: assign_firm_capacity}
        data_tests:
          - unique_key:
              arguments: {columns: [month, unit]}
        columns:
          - name: month
            data_type: date
            description: '{{ doc("bolivia_capacity_month") }}'
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: offer_mw
            data_type: decimal(24,6)
            description: >-
              The unit's firm offer, in MW. For a thermal unit it is its capacity times one less its forced outage rate
              (INDO). For a hydro unit it is the power that its energy in a dry year can sustain on the load curve.
          - name: firm_mw
            data_type: decimal(38,12)
            description: >-
              The unit's firm capacity (PF), in MW, which is the part of its offer that the dispatch at the peak takes.
          - name: cold_mw
            data_type: decimal(38,12)
            description: >-
              The unit's cold reserve (PRF), in MW. It goes to thermal units with no firm capacity, in an area that
              could not meet its demand without its largest firm unit.
          - name: exceedance
            data_type: decimal(24,6)
            description: >-
              The probability of exceedance of the dry year that was used, from 0 to 1. It is raised while thermal
              offers are left over, and lowered while the peak is not met. All units of a month have the same value.
          - name: peak_share
            data_type: decimal(24,6)
            description: >-
              The share of the peak demand that firm capacity covers, from 0 to 1. It is 1 unless the offers fall short
              even at the lowest exceedance.

      - name: horizon_prices
        description: >-
          One row per historical year, week of the whole horizon and time band, with the simulated marginal cost
          (ROME art. 32). The horizon lasts several years, so each simulation runs through the historical years in
          order, and returns to the first after the last.
        config:
          meta: {made_by: value_water}
        data_tests:
          - unique_key:
              arguments: {columns: [year, week_start, band]}
        columns:
          - name: year
            data_type: integer
            description: The historical year whose inflows the simulation starts with.
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: band
            data_type: varchar
            description: '{{ doc("band") }}'
          - name: price
            data_type: decimal(24,6)
            description: The cost of the next MWh in the Market's area, in currency per MWh. It is never negative.
