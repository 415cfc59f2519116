models:
  - name: spot_power
    description: >-
      One row per pumped-storage unit, firm export or firm import, and paid interval in which it takes power from the
      spot market (§2.5.3.2.2). A pumped-storage unit takes what it draws from the grid. An export takes what its
      seller's generation does not cover. An import takes what its buyer buys in place of nominated energy that did not
      arrive. A spot export buys energy only, and no power (Anexo 30 §4.2.2).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit, start, detail]}
