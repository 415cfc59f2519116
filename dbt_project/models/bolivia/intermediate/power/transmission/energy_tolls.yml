models:
  - name: energy_tolls
    description: >-
      One row per unit and transmitter: the toll on its net injection in the month, where that is positive (ROME art.
      80).
