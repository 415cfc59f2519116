models:
  - name: weekly_surplus
    description: >-
      One row per unit, week and agent that is paid for the unit's surplus power: the owner, or a buyer under a contract
      or an agreement (Anexo 39 §6). Surplus power is available power that no reserve takes. It is paid from the week's
      pool, which is the compensations for breaches plus what pumping and foreign trade paid for power. If the pool is
      too small, it is shared in proportion to power. A generator with a breach in the week is paid nothing. A week with
      a pool and no claim on it has one row with no unit.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start, agent, contract]}
