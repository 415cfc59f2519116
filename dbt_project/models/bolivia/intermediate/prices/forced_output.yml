models:
  - name: forced_output
    description: >-
      One row per unit and interval of forced generation: the MW that the restriction adds to the dispatch without it
      (ROME arts. 45, 50). A zone is a group of areas that share a price. Units of one zone that have the same cost are
      counted together, because the solver's choice among them is arbitrary. So a forced unit that only replaces another
      unit of the same cost has no forced energy: it displaces nothing cheaper (art. 1).
