models:
  - name: dispatch_settings
    description: >-
      One row, or none where prices are given and nothing is dispatched. It holds the Market's area and the parameters
      of the solver: the length of an interval, how far the daily dispatch (§3.2.2) and the weekly programme (§3.1.2)
      look ahead, the optimality gap of each, and how far a day may depart from the programme.
    data_tests:
      - at_most_one_row
