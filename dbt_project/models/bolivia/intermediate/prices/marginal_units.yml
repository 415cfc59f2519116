models:
  - name: marginal_units
    description: >-
      One row per area and spot interval, in a month that is dispatched. It names the thermal unit that would supply the
      next kWh in the area's zone, and so sets the price (ROME arts. 1, 50, 63). Units are ranked by their metered load
      and by their cost divided by their node factor. A unit that is forced, in cold reserve, unavailable or barred by
      `sets_price` is chosen only as a last resort.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
    columns:
      - name: area
        data_type: varchar
        description: '{{ doc("area") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: zone
        data_type: varchar
        description: '{{ doc("zone") }}'
      - name: unit
        data_type: varchar
        description: The code of the thermal unit that sets the zone's price.
      - name: reason
        data_type: varchar
        description: >-
          Why the unit was chosen. The first of these cases that has a unit applies. `part_loaded` is the most expensive
          unit between its technical minimum and full load. `at_minimum` is the cheapest unit at its technical minimum.
          `hydro_marginal` and `next_to_start` rank together, as the cheapest unit with power to spare; the code is
          `hydro_marginal` if cheaper water could give the next kWh, and `next_to_start` for any other stopped unit.
          `fully_loaded` is the most expensive unit at full load. `cheapest_elsewhere` is the cheapest unit in another
          zone. `last_resort` is the cheapest of the units that may not normally set the price.
        data_tests:
          - accepted_values:
              arguments:
                values:
                  - part_loaded
                  - at_minimum
                  - hydro_marginal
                  - next_to_start
                  - fully_loaded
                  - cheapest_elsewhere
                  - last_resort
      - name: cost
        data_type: decimal(24,6)
        description: >-
          The unit's variable cost at its own node, in currency per MWh. It is the cost at the metered load for
          `part_loaded` and `at_minimum`, and the cost at full load for the other reasons.
      - name: price
        data_type: decimal(24,6)
        description: >-
          That cost divided by the unit's node factor, in currency per MWh. It is the area's price before node factors.
