models:
  - name: day_ahead
    description: >-
      One row per offer or bid and interval: what is matched of it by merit at the Market, and the price (§3.2.4.9).
