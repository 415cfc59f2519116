{{ capacity_concept('peak_toll_income', 80) }}
