{{ capacity_concept('generated_peak_pay', 69, "['basic_peak_price']") }}
