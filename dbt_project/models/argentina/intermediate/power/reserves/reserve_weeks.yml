models:
  - name: reserve_weeks
    description: >-
      One row per thermal or hydro unit and week whose Sunday falls in the month. It holds the unit's mean available
      power, by which breaches are judged, and its mean surplus power, both over the week's paid hours (Anexo 39 §3,
      §6.1). Days of the month before count once that month is on record.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: hours
        data_type: decimal(24,6)
        description: The number of the week's paid hours that the figures cover.
      - name: power_price
        data_type: decimal(24,6)
        description: The mean price of power at the Market ($PPAD) over those hours, in currency per MW and hour.
      - name: available_mw
        data_type: decimal(24,6)
        description: >-
          The unit's mean available power over those hours, in MW. Maintenance and breakdowns lower it, but low water
          and external causes do not.
      - name: reliability_mwh
        data_type: decimal(38,12)
        description: >-
          The unit's paid reliability reserve in the week, in MW times hours. Reserve that an agent forced is left out.
      - name: reliability_value
        data_type: decimal(38,12)
        description: The pay for that reserve at the Market's price and before forfeits, in currency.
      - name: surplus_mw
        data_type: decimal(24,6)
        description: >-
          The unit's mean available power that no reserve or firm export takes, in MW. It is never negative. The units
          of a hydro plant pool their surplus, so one unit's shortfall lowers the others' surplus.
