models:
  - name: reserve_costs
    description: >-
      One row per reserve service, with what the units earned for it in the month at the Market's prices, which is
      before their adaptation factors (§2.5.3.2.2, §2.5.3.3.2). Forfeits are taken off. Reserve that an agent asked for
      is left out, because that agent pays for it.
    data_tests:
      - unique_key:
          arguments: {columns: [service]}
