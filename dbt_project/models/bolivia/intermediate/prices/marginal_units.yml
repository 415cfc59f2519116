models:
  - name: marginal_units
    description: >-
      One row per area and interval: the thermal unit that gives its zone's price, and that cost before loss factors
      (ROME arts. 1, 50, 63). The `reason` says where the next kWh would come from. The first that applies is taken:
      `part_loaded`, the dearest unit between its minimum and full load; `at_minimum`, the cheapest at its technical
      minimum; `hydro_marginal` or `next_to_start`, the cheapest with power to spare, at its cost at full load;
      `fully_loaded`, the dearest; `cheapest_elsewhere`, in another zone; `last_resort`, the cheapest of all.
