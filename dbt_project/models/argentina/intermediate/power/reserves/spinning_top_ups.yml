models:
  - name: spinning_top_ups
    description: >-
      One row per unit to which the annual predispatch assigned spinning reserve (Anexo 37 §9.3). `foreseen_amount` is
      the value of that reserve at the unit's node. `earned_amount` is the unit's pay for regulating, operating and
      ten-minute reserve in the paid hours, before forfeits. `amount` is the top-up: the first less the second, and
      never negative.
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
