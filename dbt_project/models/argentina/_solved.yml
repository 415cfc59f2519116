# The tables that solvers make. A run creates each from these columns, and the solver named in `made_by` fills it.
sources:
  - name: solved
    schema: main
    quoting: {database: false, schema: false, identifier: false}
    tables:
      - name: assigned_reserves
        description: >-
          One row per unit or interruptible user, service, source and spot interval, with the frequency regulation or
          short-term reserve that the solver assigns (Anexos 15, 23 and 36). Exported primary regulation has a row for
          each zone that receives it. Reserves that the inputs give are not here.
        config:
          meta: {made_by: assign_reserves}
        data_tests:
          - unique_key:
              arguments: {columns: [party, service, source, to_area, start]}
        columns:
          - name: party
            data_type: varchar
            description: The code of the unit, or of the agent if it is an interruptible user.
          - name: service
            data_type: varchar
            description: >-
              The reserve: `primary` or `secondary` frequency regulation, or `operating`, `ten_minute`, `cold` or
              `four_hour` reserve.
          - name: source
            data_type: varchar
            description: >-
              What gives the reserve. `spinning` is a running unit's spare power. `exported` is primary regulation for
              another zone. `reduced` is secondary regulation in an interval in which output had to be lowered to make
              room for it. `interruptible` is a user's demand. `planned` is cold reserve from the season's predispatch.
              `stopped` is a stopped unit from the list of offers.
          - name: to_area
            data_type: varchar
            description: The zone that receives `exported` regulation. It is empty for the other sources.
          - name: start
            data_type: timestamp
            description: '{{ doc("start") }}'
          - name: mw
            data_type: decimal(24,6)
            description: >-
              The reserve that is assigned, in MW. It may be 0 for a unit of a plant that is chosen for secondary
              regulation.
          - name: price
            data_type: decimal(24,6)
            description: >-
              The price of a `planned` or `stopped` reserve, in currency per MW and hour. Under the 1999 text it is the
              price that the list of offers clears at. Under the later text only four-hour reserve has one, which is the
              unit's offer. It is empty in other rows.
          - name: price_share
            data_type: decimal(24,6)
            description: >-
              The price of secondary regulation, as a share of the Market's price of energy. It is empty for the other
              services.

      - name: auctioned_reserves
        description: >-
          One row per unit, service and day on which the unit wins reserve in an auction (Anexo 21 §5.2; Anexo 36 §5.2
          of the later text). The cheapest offers are taken first, and all winners get the same price.
        config:
          meta: {made_by: assign_reserves}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, service, date]}
        columns:
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: service
            data_type: varchar
            description: >-
              The reserve that is auctioned: `contingent` or `reliability`.
          - name: date
            data_type: date
            description: '{{ doc("date") }}'
          - name: mw
            data_type: decimal(24,6)
            description: The reserve that the unit wins, in MW.
          - name: price
            data_type: decimal(24,6)
            description: >-
              The auction's clearing price, in currency per MW and hour. It is the highest price allowed where the
              offers do not cover the need.

      - name: reserve_commitments
        description: >-
          One row per unit, service, unit that was first assigned the reserve, and day (Anexo 39 §4, §5.1). A commitment
          is reserve that a unit is paid for and must keep available. It is either the unit's own, or one that the unit
          took over from another unit.
        config:
          meta: {made_by: assign_reserves}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, service, for_unit, date]}
        columns:
          - name: unit
            data_type: varchar
            description: The code of the unit that must be available.
          - name: service
            data_type: varchar
            description: >-
              The reserve that is committed: `medium_term` or `contingent`.
          - name: for_unit
            data_type: varchar
            description: >-
              The code of the unit that was first assigned the reserve. It differs from `unit` where the commitment was
              transferred.
          - name: date
            data_type: date
            description: '{{ doc("date") }}'
          - name: hours
            data_type: decimal(24,6)
            description: The number of hours of that day in which power is paid.
          - name: mw
            data_type: decimal(24,6)
            description: The reserve that is paid, in MW.
          - name: held_mw
            data_type: decimal(24,6)
            description: >-
              The power that the unit must keep available, in MW. It equals `mw`, except that a hydro unit is held to
              all the power that it offered.
          - name: price
            data_type: decimal(24,6)
            description: The price of the reserve, in currency per MW and paid hour.

      - name: reserve_breaches
        description: >-
          One row per commitment of reserve and week in which the unit's mean available power fell short of it (Anexo 39
          §5). A week is judged in the month that holds its Sunday. A unit's available power covers medium-term reserve
          before contingent reserve, and its own commitment before one that it took over.
        config:
          meta: {made_by: assign_reserves}
        data_tests:
          - unique_key:
              arguments: {columns: [unit, service, for_unit, week_start]}
        columns:
          - name: unit
            data_type: varchar
            description: The code of the unit that was not available enough.
          - name: service
            data_type: varchar
            description: >-
              The reserve that is committed: `medium_term` or `contingent`.
          - name: for_unit
            data_type: varchar
            description: >-
              The code of the unit that was first assigned the reserve. It differs from `unit` where the commitment was
              transferred.
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: held_mw
            data_type: decimal(24,6)
            description: The power that the unit had to keep available, in MW, as a mean over the week's paid hours.
          - name: shortfall_mw
            data_type: decimal(24,6)
            description: The part of that power that was not available, in MW, as a mean over the same hours.
          - name: during_cuts
            data_type: boolean
            description: Whether the unit fell short on a day on which supply was cut.
          - name: is_winter
            data_type: boolean
            description: Whether the week's Thursday lies in the winter season, from May to October.
          - name: breaches_before
            data_type: integer
            description: >-
              The number of earlier weeks in which the unit breached the same service, within the last
              `breach_memory_weeks` weeks.
          - name: barred_through
            data_type: date
            description: >-
              The last day on which this breach bars the unit from contingent reserve. It is empty where the breach
              brings no bar, and always for medium-term reserve.

      - name: planned_reserves
        description: >-
          One row per week of the year ahead, unit and reserve that the predispatch of the mean year assigns (Anexo 37
          §8, §9; Anexo 36 §6.3). The predispatch is a merit-order dispatch of each month's typical week.
        config:
          meta: {made_by: predispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [week_start, unit, service]}
        columns:
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: unit
            data_type: varchar
            description: '{{ doc("unit") }}'
          - name: service
            data_type: varchar
            description: >-
              The reserve: `medium_term`, `spinning` or `planned_cold`.
          - name: mw
            data_type: decimal(24,6)
            description: >-
              The power that is assigned, in MW, as a mean over the week's days that have paid hours. Planned cold
              reserve counts working days only. A unit with none has no row.

      - name: contingent_weeks
        description: >-
          One row per week of the year ahead, with the contingent reserve that the driest year would need and the
          expected result of its auction (Anexo 21 §4, §5). Contingent reserve is the thermal power that a dry year
          needs beyond the reserves of the mean year.
        config:
          meta: {made_by: predispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [week_start]}
        columns:
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: year
            data_type: integer
            description: The historical year with the least hydro generation. It is empty where no unit has a reservoir.
          - name: thermal_mw
            data_type: decimal(24,6)
            description: The thermal power that the dry year needs, in MW, including any demand that would go unserved.
          - name: needed_mw
            data_type: decimal(24,6)
            description: That power less thermal units' medium-term and spinning reserve, in MW. It is never negative.
          - name: assigned_mw
            data_type: decimal(24,6)
            description: >-
              The part of the need that the offers cover, in MW. If the season has no valid offers at all, it is the
              whole need.
          - name: price
            data_type: decimal(24,6)
            description: >-
              The auction's clearing price, in currency per MW and paid hour. It is the price of power where the offers
              do not cover the need.

      - name: contingent_limits
        description: >-
          One row per week of the year ahead and area whose links limit what it can send, with the most contingent
          reserve that may be assigned there (Anexo 21 §4.6). An area with no such limit has no rows.
        config:
          meta: {made_by: predispatch}
        data_tests:
          - unique_key:
              arguments: {columns: [week_start, area]}
        columns:
          - name: week_start
            data_type: date
            description: '{{ doc("week_start") }}'
          - name: area
            data_type: varchar
            description: '{{ doc("area") }}'
          - name: mw
            data_type: decimal(24,6)
            description: The most contingent reserve that the area's units may be assigned together, in MW.
