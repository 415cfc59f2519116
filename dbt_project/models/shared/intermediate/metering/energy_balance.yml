models:
  - name: energy_balance
    description: >-
      One row per interval: metered generation and demand, and the losses between them (§2.4.7.1).
