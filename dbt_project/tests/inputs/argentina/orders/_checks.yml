data_tests:
  - name: cuts
    description: >-
      Refuses a supply cut whose agent or area does not fit its cause, a cut of an agent that is not a consumer, and
      interruptible power of an agent that is not a large user.

  - name: forced_spans
    description: >-
      Refuses forced generation, restrictions and agreements that are incomplete or contradict each other, such as a
      restriction whose cost cannot be shared among its agents (Anexo 14 §3.5.3). Also refuses an ordered start that
      lacks its agreement, or whose unit is not steam or nuclear (§3.7).

  - name: overcosts
    description: >-
      Refuses a forced or ordered unit whose cost is unknown, or whose recorded fuel shares do not add up to 1.

  - name: unused_orders
    description: >-
      Notes a cost, agreement or ordered start that earns no compensation, or is cut to a price cap (Anexo 14 §3.2) or
      to the unit's capacity. Also notes a forced unit whose mix of fuels had to be inferred (Anexo 14 §7).
