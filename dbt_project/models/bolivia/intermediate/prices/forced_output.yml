models:
  - name: forced_output
    description: >-
      One row per unit and spot interval that `forced_generation` lists. `mw` is the output that the restriction adds,
      compared with a dispatch without restrictions (ROME arts. 45, 50). Units with the same cost in one price zone are
      counted together, because the solver's choice among them is arbitrary. So a forced unit that only replaces another
      unit of the same cost has no forced energy, since it displaces nothing cheaper (art. 1). Where there is no
      dispatch to compare with, as with given prices, all the listed MW are forced.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
