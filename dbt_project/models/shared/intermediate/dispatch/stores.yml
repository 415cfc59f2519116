models:
  - name: stores
    description: >-
      One row per store, which is any limited quantity that the dispatch draws on over time (Anexo 22 §2; §3.2.4.3).
      `kind` is `reservoir`, `compensator` (a compensating dam), `stock` (of fuel) or `allowance` (an energy limit, a
      declared band of water or a fuel quota). The row gives the store's opening level, its lowest level and the target
      level for the month's end. A compensating dam's level is measured from where it stood as its day or week began, so
      all three are 0.
    data_tests:
      - unique_key:
          arguments: {columns: [store]}
