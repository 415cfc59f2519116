models:
  - name: power_costs
    description: >-
      One row per monthly price and item that it recovers: reserves at the Market's prices (§2.5.3.2.2, §2.5.3.3.2), and
      MONSER with each area's SALRPF (§2.5.3.4.1). The Market's consumers bear its zone's regulation, and a split zone's
      areas share theirs by demand.
