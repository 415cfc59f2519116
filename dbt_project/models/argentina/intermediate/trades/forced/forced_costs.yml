models:
  - name: forced_costs
    description: >-
      One row per forced unit, interval and item: the overcost of its energy and, under an agreement, the pay for its
      power and starts (Anexo 14 §3.2, §4.3, §7). The parties to an agreement for distribution bill each other (§3.3).
      An interval in which a unit burned several fuels has a row for each, which names it.
