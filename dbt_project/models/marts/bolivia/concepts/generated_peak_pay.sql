-- One term per unit: its generated peak power at ADIC (ROME art. 69).
{{ capacity_concept('generated_peak_pay', 69, "['basic_peak_price']") }}
