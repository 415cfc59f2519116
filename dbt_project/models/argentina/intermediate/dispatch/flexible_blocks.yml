models:
  - name: flexible_blocks
    description: >-
      One row per interval and block of flexible demand: above its price, the user goes down from the block before's
      power to this one's (§3.2.3.2). The first block starts from all that it takes. A barred user has no blocks, and
      nor has an offer whose power rises with the price.
