data_tests:
  - name: codes
    description: >-
      Refuses a unit that has the code of an agent other than its owner, and an agent that has the code of one of the
      market's funds.

  - name: parameter_order
    description: >-
      Refuses parameters that put the bands out of the order rest, peak, valley, or that give a failure step a lower
      depth or cost than the step before it.

  - name: unit_limits
    description: >-
      Refuses a unit whose minimum is above its capacity.
