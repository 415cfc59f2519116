models:
  - name: interval_offers
    description: >-
      One row per interval and offer that is not a fuel's: water and pumping values (Anexo 22 §3.5, §3.6), and the
      prices of imports, exports and flexible demand (§3.2.2). Water that has no value costs nothing.
