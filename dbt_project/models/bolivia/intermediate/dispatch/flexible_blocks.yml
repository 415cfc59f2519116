models:
  - name: flexible_blocks
    description: >-
      One of the tables that the dispatch reads, and empty. No demand bids (ROME art. 45).
