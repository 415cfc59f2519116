models:
  - name: distributor_curve_shapes
    description: >-
      One row per fixed contract that a distributor holds in the month. A distributor's curve may not be lower on
      working days than on other days (§4.5.2.2). The row shows the time band in which the working days compare worst:
      their mean power, and the highest mean power of any other type of day.
    data_tests:
      - unique_key:
          arguments: {columns: [contract]}
