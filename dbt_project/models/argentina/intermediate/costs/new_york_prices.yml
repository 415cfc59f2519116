models:
  - name: new_york_prices
    description: >-
      One row per fuel month and product: PMESNY, the mean of the daily mid prices in US dollars (Anexo 13 §5.2.1).
