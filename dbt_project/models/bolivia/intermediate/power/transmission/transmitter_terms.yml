models:
  - name: transmitter_terms
    description: >-
      One row per month that is settled and amount for the grid at the peak: withdrawals less undiscounted firm
      capacity, at each node's price (ROME art. 80); and consumers' tolls, which November takes at October's rates (art.
      61).
