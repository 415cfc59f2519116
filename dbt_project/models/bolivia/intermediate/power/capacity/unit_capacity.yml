models:
  - name: unit_capacity
    description: >-
      One row per month in `capacity_months` and unit, with the capacity that the unit is paid for, its discounts and
      its prices (ROME arts. 68, 69). A unit has firm capacity or cold reserve. A thermal unit with neither is paid for
      its generated peak power. Hydro units and cold reserve are discounted for all their unavailability. A thermal unit
      with firm capacity is discounted for scheduled outages, and for forced outages beyond its declared rate (INDO).
    config:
      contract: {enforced: true}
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
      - name: is_final
        data_type: boolean
        description: True for a month of the past year that November settles again, and false for this month.
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: node
        data_type: varchar
        description: '{{ doc("node") }}'
      - name: is_thermal
        data_type: boolean
        description: Whether the unit is thermal.
      - name: firm_mw
        data_type: decimal(38,12)
        description: >-
          The unit's firm capacity (PF), in MW, as given in `firm_capacity` or as worked out in `assigned_capacity`.
      - name: cold_mw
        data_type: decimal(38,12)
        description: The unit's cold reserve (PRF), in MW, from the same source.
      - name: peak_mw
        data_type: decimal(24,6)
        description: >-
          The generated peak power (PPG), in MW, which is the unit's mean output in the month's peak band. It is 0
          unless the unit is thermal and has neither firm capacity nor cold reserve.
      - name: scheduled_share
        data_type: decimal(38,12)
        description: >-
          The unavailability that is discounted in full, as a share from 0 to 1. For a thermal unit with firm capacity
          it covers scheduled outages (FIP). For any other unit it covers forced outages too (FIT).
      - name: discount_share
        data_type: decimal(38,12)
        description: >-
          The further discount on a thermal unit with firm capacity (%PEN), as a share from 0 to 1. It is the month's
          forced outage rate (INDMES) less the declared rate (INDO), and is never negative. It is 0 for other units.
      - name: price
        data_type: decimal(24,6)
        description: The price of peak power at the unit's node (PNP), in currency per MW a month.
      - name: basic_price
        data_type: decimal(24,6)
        description: The basic price of peak power (PBP), in currency per MW a month.
      - name: cold_price
        data_type: decimal(24,6)
        description: >-
          The price of cold reserve at the unit's node, in currency per MW a month. It is empty where the parameter
          `cold_reserve_share` is not set.
