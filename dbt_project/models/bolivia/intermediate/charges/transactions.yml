models:
  - name: transactions
    description: >-
      One row per agent: its transactions. Energy and capacity count at the basic prices, contracted or not, cold
      reserve at its own, and a transmitter's income as it is (ROME art. 84).
