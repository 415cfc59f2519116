models:
  - name: costs
    description: >-
      One row per thermal unit, day and time band, with the cost by which the unit is dispatched (ROME art. 45). It is
      the mean, over the band's hours, of the unit's variable cost at full load (CV). The columns are the same as
      Argentina's, because the shared dispatch reads both.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date, band]}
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
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: up_to_mw
        data_type: decimal(24,6)
        description: The top of the block of power, in MW. A unit has one block, so this is its capacity.
      - name: cost
        data_type: decimal(24,6)
        description: The variable cost at the unit's node, in currency per MWh.
      - name: declared_cost
        data_type: decimal(24,6)
        description: >-
          Always empty. Bolivia limits the parts of a cost, in `recognised_costs`, and not the cost as a whole.
      - name: cap
        data_type: decimal(24,6)
        description: Always empty, because Bolivia has no cap on the cost as a whole.
