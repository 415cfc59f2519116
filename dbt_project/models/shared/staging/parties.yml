models:
  - name: parties
    description: >-
      One row per unit and per agent: who answers for its energy, and at which node (§2.4.2).
