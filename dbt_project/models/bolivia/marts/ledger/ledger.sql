{% set concepts = [
    'spot_energy_sale', 'forced_energy_sale', 'spot_energy_purchase', 'contract_energy_purchase', 'forced_overcost',
    'firm_capacity_pay', 'cold_reserve_pay', 'generated_peak_pay', 'peak_purchase', 'contract_peak_purchase',
    'cold_reserve_charge', 'capacity_credit', 'capacity_resettlement', 'energy_tariff_income', 'peak_tariff_income',
    'generator_toll', 'consumer_toll', 'energy_toll_income', 'peak_toll_income', 'committee_fee',
] %}
{{ ledger_of(concepts) }}
