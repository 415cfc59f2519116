# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    tables:
      - name: unconstrained_dispatch
        description: >-
          One row per unit and interval, in a month with forced generation: the dispatch without it, and the least
          output that was lifted from the unit to find it (ROME art. 45).
        config:
          meta: {made_by: dispatch}
        columns:
          - name: unit
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: mw
            data_type: decimal(24,6)
          - name: lifted_mw
            data_type: decimal(24,6)

      - name: assigned_capacity
        description: >-
          One row per unit and month that is worked out: its offer, firm capacity and cold reserve, and the exceedance
          and the part of the peak at which they balance (ROME arts. 56–62).
        config:
          meta: {made_by: assign_firm_capacity}
        columns:
          - name: month
            data_type: date
          - name: unit
            data_type: varchar
          - name: offer_mw
            data_type: decimal(24,6)
          - name: firm_mw
            data_type: decimal(38,12)
          - name: cold_mw
            data_type: decimal(38,12)
          - name: exceedance
            data_type: decimal(24,6)
          - name: peak_share
            data_type: decimal(24,6)

      - name: horizon_prices
        description: >-
          One row per first year of inflows, week of the whole horizon and band: the marginal cost (ROME art. 32).
        config:
          meta: {made_by: value_water}
        columns:
          - name: year
            data_type: integer
          - name: week_start
            data_type: date
          - name: band
            data_type: varchar
          - name: price
            data_type: decimal(24,6)
