models:
  - name: seasonal_costs
    description: >-
      One row per thermal unit, week of the year ahead and time band, with its mean variable cost at full load (CV,
      ROME art. 31). The columns are the same as Argentina's, because the shared models of a season read both.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start, band]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: fuel
        data_type: varchar
        description: Always `declared`. A Bolivian unit declares one fuel price, and does not name the fuel.
        data_tests:
          - accepted_values:
              arguments: {values: [declared]}
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: cost
        data_type: decimal(24,6)
        description: The variable cost at the unit's node, in currency per MWh.
      - name: cost_at_market
        data_type: decimal(24,6)
        description: That cost divided by the week's node factor, in currency per MWh.
      - name: origin
        data_type: varchar
        description: Always `declared`, because the cost comes from the unit's latest declaration.
        data_tests:
          - accepted_values:
              arguments: {values: [declared]}
