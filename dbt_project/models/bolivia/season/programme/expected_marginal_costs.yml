models:
  - name: expected_marginal_costs
    description: >-
      One row per week of the horizon and block: the mean marginal cost over the years of inflows (ROME arts. 32, 33).
