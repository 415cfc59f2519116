data_tests:
  - name: simulated_water_adds_up
    description: >-
      In every simulated year, each river's water is what it began with and received, less what left it.

  - name: water_values_converged
    description: >-
      The bound on the cost came within the gap of the simulated cost before the passes ran out.
