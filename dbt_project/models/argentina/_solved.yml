# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    tables:
      - name: assigned_reserves
        description: >-
          One row per unit or interruptible user, service and interval: the regulation and short-term reserve that it is
          assigned, with the price that its list sets or its part of the Market's (Anexos 15, 23 and 36).
        config:
          meta: {made_by: assign_reserves}
        columns:
          - name: party
            data_type: varchar
          - name: service
            data_type: varchar
          - name: source
            data_type: varchar
          - name: to_area
            data_type: varchar
          - name: start
            data_type: timestamp
          - name: mw
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)
          - name: price_share
            data_type: decimal(24,6)

      - name: auctioned_reserves
        description: >-
          One row per unit, service and day: the contingent or reliability reserve that it wins, and the price (Anexo 21
          §5.2, later Anexo 36 §5.2).
        config:
          meta: {made_by: assign_reserves}
        columns:
          - name: unit
            data_type: varchar
          - name: service
            data_type: varchar
          - name: date
            data_type: date
          - name: mw
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)

      - name: reserve_commitments
        description: >-
          One row per unit, day and commitment, its own or taken over: the power that is paid, and that it must have
          (Anexo 39 §4, §5.1).
        config:
          meta: {made_by: assign_reserves}
        columns:
          - name: unit
            data_type: varchar
          - name: service
            data_type: varchar
          - name: for_unit
            data_type: varchar
          - name: date
            data_type: date
          - name: hours
            data_type: decimal(24,6)
          - name: mw
            data_type: decimal(24,6)
          - name: held_mw
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)

      - name: reserve_breaches
        description: >-
          One row per commitment and week in which it is breached: by how much, how many breaches came before, and until
          when the unit is disqualified (Anexo 39 §5).
        config:
          meta: {made_by: assign_reserves}
        columns:
          - name: unit
            data_type: varchar
          - name: service
            data_type: varchar
          - name: for_unit
            data_type: varchar
          - name: week_start
            data_type: date
          - name: held_mw
            data_type: decimal(24,6)
          - name: shortfall_mw
            data_type: decimal(24,6)
          - name: during_cuts
            data_type: boolean
          - name: is_winter
            data_type: boolean
          - name: breaches_before
            data_type: integer
          - name: barred_through
            data_type: date

      - name: planned_reserves
        description: >-
          One row per week, unit and service of the mean predispatch: medium-term, spinning and planned cold reserve
          (Anexo 37 §8, §9; Anexo 36 §6.3).
        config:
          meta: {made_by: predispatch}
        columns:
          - name: week_start
            data_type: date
          - name: unit
            data_type: varchar
          - name: service
            data_type: varchar
          - name: mw
            data_type: decimal(24,6)

      - name: contingent_weeks
        description: >-
          One row per week: thermal power in the driest year, and the contingent reserve that is needed and that offers
          would give (Anexo 21 §4, §5).
        config:
          meta: {made_by: predispatch}
        columns:
          - name: week_start
            data_type: date
          - name: year
            data_type: integer
          - name: thermal_mw
            data_type: decimal(24,6)
          - name: needed_mw
            data_type: decimal(24,6)
          - name: assigned_mw
            data_type: decimal(24,6)
          - name: price
            data_type: decimal(24,6)

      - name: contingent_limits
        description: >-
          One row per week and area: the most contingent reserve that it can send (Anexo 21 §4.6).
        config:
          meta: {made_by: predispatch}
        columns:
          - name: week_start
            data_type: date
          - name: area
            data_type: varchar
          - name: mw
            data_type: decimal(24,6)
