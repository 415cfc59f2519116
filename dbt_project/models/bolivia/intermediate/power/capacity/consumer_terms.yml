models:
  - name: consumer_terms
    description: >-
      One row per month that is settled, agent, node and charge for capacity: the peak that contracts leave, and that
      sellers buy for them (ROME arts. 73, 75); and by peak, cold reserve (art. 62) and the discounts that are not spent
      (art. 68).
