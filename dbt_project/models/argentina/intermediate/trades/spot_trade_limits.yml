models:
  - name: spot_trade_limits
    description: >-
      One row per spot import or export that flowed in a dispatched month, in the form of `compliance` (Anexo 30
      §6.3.3). All spot exports together must stay within the exportable surplus, which is spilled generation plus idle
      thermal power that costs more than the marginal cost by a margin. An export's row shows its worst interval. An
      import's row counts the intervals in which it flowed while generation was spilled or a link out of its area was
      full.
    data_tests:
      - unique_key:
          arguments: {columns: [party, requirement, subject]}
