models:
  - name: reservoir_months
    description: >-
      One row per reservoir, in a month that is dispatched, with its volumes in hm³ (Anexo 22 §3.4, §5). `opening_hm3`
      comes from `reservoir_levels`, or else from the end of the month before. `closing_hm3` is the volume that the
      dispatch is to leave. If none is given, it is the minimum volume for a plant with a water value, and the opening
      volume for any other. Water below `reserve_hm3` may not be offered. `is_fed` is true if pumps or a reservoir
      upstream also fill the reservoir.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir]}
