models:
  - name: prices_at_market
    description: >-
      One row per spot interval: the spot price at the Market (PM), in currency per MWh (§2.4.2). The Market is the
      reference node at which costs are compared, and this is the price of its area.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
