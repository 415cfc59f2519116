{{ capacity_concept('peak_tariff_income', 80) }}
