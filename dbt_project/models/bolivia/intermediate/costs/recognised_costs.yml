models:
  - name: recognised_costs
    description: >-
      One row per thermal unit and day, with the parts of its variable cost (ROME arts. 26, 31). The fuel price is the
      lower of the declared price and the plant's reference price. The maintenance cost is the lower of the declared
      cost and its ceiling. `own_use_factor` raises the cost of fuel for the energy that the unit uses itself. A day
      after the last declaration or reference price ends keeps those values, with `is_current` false. A season accepts
      that, and a month refuses it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date]}
