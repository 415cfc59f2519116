models:
  - name: traded_volumes
    description: >-
      One row per agent: what it bought plus what it sold in the month, contracts included (§2.9).
