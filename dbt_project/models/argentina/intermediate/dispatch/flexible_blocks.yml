models:
  - name: flexible_blocks
    description: >-
      One row per block of a large user's flexible demand and spot interval (§3.2.3.2). When the price is above the
      block's `price`, the user lowers its demand from `from_mw` to `down_to_mw`. The first block has no `from_mw`,
      because it starts from the user's whole demand. `unit` is the block's name in the dispatch. There are no blocks
      for a barred user, for an offer whose power rises with the price, or before the demand-side markets open.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
