models:
  - name: programme_costs
    description: >-
      One row per thermal unit and fuel, or hydro unit and band of water: the lowest and the highest cost at which it
      is offered in the week or the day (§3.1.3.3 b, ROME art. 46).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, source]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: source
        data_type: varchar
        description: The fuel, `water`, or a declared band of water.
      - name: is_water
        data_type: boolean
        description: Whether the cost is a water value.
      - name: lowest_cost
        data_type: decimal(24,6)
        description: The lowest cost of any block and time, in currency per MWh. A thermal unit's is at its node.
      - name: highest_cost
        data_type: decimal(24,6)
        description: The highest such cost.
