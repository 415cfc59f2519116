models:
  - name: participation
    description: >-
      One row per agent: its balance in the spot market, and for a creditor its part of all credit balances (ROME art.
      82).
