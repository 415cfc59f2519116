models:
  - name: shortage_demand
    description: >-
      One row per consumer and interval with programmed cuts: what the network cannot bring it, its own demand after
      that and its called reserves, and the part that is interruptible (Anexo 38 §4.2, §4.4, §2.1).
