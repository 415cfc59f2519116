models:
  - name: shortage_purchases
    description: >-
      One row per agent and interval with a deficit: COMPRA, which is what it asks of the spot market for its own
      demand, and for the contracts that its generation does not cover (Anexo 38 §4.3, §4.4).
