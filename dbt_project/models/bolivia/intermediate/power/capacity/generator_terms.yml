models:
  - name: generator_terms
    description: >-
      One row per month that is settled, unit and kind of pay for capacity (ROME arts. 68, 69). Discounts pay for
      generated peak power, up to PBP; in November the year's discounts do, up to the node's price (art. 61).
