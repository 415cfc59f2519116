-- One term per unit: its firm capacity at its node's price, after discounts (ROME art. 68).
{{ capacity_concept('firm_capacity_pay', 68, "['basic_peak_price']") }}
