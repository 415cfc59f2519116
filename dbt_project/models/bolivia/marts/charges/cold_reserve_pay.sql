{{ capacity_concept('cold_reserve_pay', 68, "['basic_peak_price', 'cold_reserve_share']") }}
