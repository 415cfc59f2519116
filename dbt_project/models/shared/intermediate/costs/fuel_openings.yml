models:
  - name: fuel_openings
    description: >-
      One row per plant and fuel that is held in stock, with the quantity in stock as the month begins, in the fuel's
      own unit (§3.2.4.3). The quantity is the count on the month's first day in `fuel_stocks`, or else what the
      dispatch of the month before left. It is empty if there is neither.
    data_tests:
      - unique_key:
          arguments: {columns: [plant, fuel]}
