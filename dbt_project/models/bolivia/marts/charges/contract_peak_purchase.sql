{{ capacity_concept('contract_peak_purchase', 75) }}
