models:
  - name: firm_offers
    description: >-
      One row per month in `capacity_months` and unit whose firm capacity the solver must work out, because
      `firm_capacity` does not give it (ROME arts. 56, 58). It holds the unit's area, capacity, forced outage rate and
      cost. For a hydro unit, `energy_mwh` lists its regulable and non-regulable energy from May to October in each
      historical year.
    data_tests:
      - unique_key:
          arguments: {columns: [month, unit]}
