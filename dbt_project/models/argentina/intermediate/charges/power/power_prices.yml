models:
  - name: power_prices
    description: >-
      One row per price of demand's charges, and for services each area (§2.5.3). The last is the part of each reserve
      charge that demand's penalties pay back (§3.2.3.4; Anexo 38 §2.6).
