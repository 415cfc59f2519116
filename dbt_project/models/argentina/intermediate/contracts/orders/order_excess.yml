models:
  - name: order_excess
    description: >-
      One row per unit and interval with an order: what it generated beyond the order and its tolerance (§3.4.2).
