models:
  - name: compliance
    description: >-
      One row per requirement: a distributor contracts most of its peak, less its own firm capacity, and sells no more
      than it buys (ROME arts. 11, 12); and the Committee's budget is within its cap, here on this month's figures (art.
      3).
