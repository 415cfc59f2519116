models:
  - name: weekly_compensations
    description: >-
      One row per commitment of medium-term or contingent reserve and week in which it was breached (Anexo 39 §5.2,
      §5.3). `unit` had to be available, and `for_unit` was assigned the reserve. The owner of `for_unit` pays, so
      `amount` is negative. A breach of medium-term reserve with no cuts costs a multiple of the shortfall at the price
      of power. Any other breach costs a multiple of the week's whole pay for the commitment.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, for_unit, week_start]}
