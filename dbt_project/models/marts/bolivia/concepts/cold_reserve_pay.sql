-- One term per unit: its cold reserve, after its unavailability (ROME art. 68).
{{ capacity_concept('cold_reserve_pay', 68, "['basic_peak_price', 'cold_reserve_share']") }}
