models:
  - name: local_price_deviations
    description: >-
      One row per distributor and month, this one and the three before: APPL, which is what local prices added to the
      cost of its seasonal energy, and the quarter whose price it goes into (§2.4.4). An area that is joined to the
      Market adds nothing, though a shortage may part their prices. Where prices are given, any difference counts.
