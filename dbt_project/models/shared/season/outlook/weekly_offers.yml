models:
  - name: weekly_offers
    description: >-
      One row per offer, week and band: power and its cost at the Market (§2.2). A thermal unit burns its cheapest fuel
      up to its part of the plant's quota. Forced and free output and firm imports cost nothing; an export is negative.
