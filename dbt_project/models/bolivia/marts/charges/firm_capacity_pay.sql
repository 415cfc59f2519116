{{ capacity_concept('firm_capacity_pay', 68, "['basic_peak_price']") }}
