models:
  - name: firm_offers
    description: >-
      One row per unit and month whose firm capacity is to be worked out, with a hydro unit's energy from May to October
      in each year of inflows (ROME arts. 56, 58).
