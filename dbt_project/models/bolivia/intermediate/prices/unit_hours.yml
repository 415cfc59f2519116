models:
  - name: unit_hours
    description: >-
      One row per thermal unit and spot interval, with its metered energy, its variable cost (CV), and the state that
      decides whether it can set the price (ROME arts. 1, 50, 62). It also gives the part of the energy that is forced,
      which is paid at the unit's own cost and not at the spot price.
    config:
      contract: {enforced: true}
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
      - name: mwh
        data_type: decimal(24,6)
        description: The unit's metered net energy, in MWh. It is positive where the unit injects into the grid.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: available_mw
        data_type: decimal(24,6)
        description: >-
          The unit's available power, in MW: the lower of what outages leave and its capacity at the hour's temperature.
      - name: full_cost
        data_type: decimal(24,6)
        description: The variable cost at full load, in currency per MWh.
      - name: cost
        data_type: decimal(24,6)
        description: >-
          The variable cost at the metered load, in currency per MWh. The heat rate is interpolated between 50%, 75% and
          100% of capacity, and a load below 50% counts as 50%.
      - name: is_cold_reserve
        data_type: boolean
        description: Whether the unit is assigned cold reserve in this month.
      - name: forced_mwh
        data_type: decimal(24,6)
        description: >-
          The forced part of the energy, in MWh. It is what a restriction adds to the dispatch, up to the metered
          energy. For a unit in cold reserve it is all that the unit generates.
      - name: sets_price
        data_type: boolean
        description: Whether the unit's declaration allows it to set the price.
      - name: is_running
        data_type: boolean
        description: Whether the unit's output is above the share `running_share` of its capacity.
      - name: has_room
        data_type: boolean
        description: >-
          Whether the unit is below full load. That is so if its output plus its spinning reserve is below the share
          `full_load_share` of its available power.
      - name: is_at_minimum
        data_type: boolean
        description: >-
          Whether the unit's output is at or below its technical minimum, within the tolerance of `full_load_share`. It
          is also true for a unit with no output.
