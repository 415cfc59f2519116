{{ capacity_concept('capacity_credit', 68) }}
