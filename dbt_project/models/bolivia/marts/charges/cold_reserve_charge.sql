{{ capacity_concept('cold_reserve_charge', 62) }}
