models:
  - name: contract_intervals
    description: >-
      One row per contract, unit and interval in which it holds: its parties, its clauses, and whether it is called
      (§4.5).
