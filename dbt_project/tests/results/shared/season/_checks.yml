data_tests:
  - name: simulated_water_adds_up
    description: >-
      In every simulated year, the water stored on each river at the end equals its opening volume plus its inflows,
      less the water that left it.

  - name: water_values_converged
    description: >-
      The bound on the expected cost came within the allowed gap of the simulated cost, in at most `water_value_passes`
      passes.
