models:
  - name: market_prices
    description: >-
      One row per area and interval: the Market's price, or the area's own while it is split off (Anexo 5 §5.4, Anexo 26
      §4.2), up to the price cap where there is one. Given and issued prices stand as they are.
