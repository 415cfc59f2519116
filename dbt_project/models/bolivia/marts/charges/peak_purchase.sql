{{ capacity_concept('peak_purchase', 73, "['basic_peak_price']") }}
