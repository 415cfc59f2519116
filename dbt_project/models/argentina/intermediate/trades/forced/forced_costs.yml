models:
  - name: forced_costs
    description: >-
      One row per forced unit, time, restriction and item that earns something (Anexo 14 §3.2, §4.3, §7). The item
      `energy` is a spot interval's overcost, which is the unit's cost less its node's price. It has a row for each fuel
      where the unit burned several. Under an agreement the items `power` and `start` are paid too, and agreed prices
      apply up to their caps. A restriction with no agreement adds the parameter `forced_uplift`. `is_bilateral` marks
      an agreement for distribution, whose parties bill each other (Anexo 14 §3.3).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, item, restriction, fuel]}
