models:
  - name: prices
    description: >-
      One row per node and interval: its area's price times its node factor, given or from the load flow (§3.5.1), or
      the issued price where those are kept.
