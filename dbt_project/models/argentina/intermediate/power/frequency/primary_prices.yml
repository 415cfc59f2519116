models:
  - name: primary_prices
    description: >-
      One row per zone and interval: PRP, which is its spot price, raised towards the first failure cost by the part of
      the optimal reserve that is lacking (Anexo 23 §5.7).
