models:
  - name: energy_tolls
    description: >-
      One row per unit and transmitter that charges it a toll, with the unit's net injection in the month and the toll
      per MWh (ROME art. 80). A unit whose net injection is not positive has no row. A unit that has tolls of its own in
      `tolls` pays those, and none of the general ones.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, transmitter]}
