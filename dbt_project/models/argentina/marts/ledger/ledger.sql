{% set concepts = [
    'spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'non_agent_purchase',
    'generation_beyond_orders', 'day_ahead_sale', 'day_ahead_purchase', 'spot_import', 'import_margin',
    'additional_energy_charge', 'energy_difference', 'contract_transport', 'contract_power_transport',
    'variable_transport_income', 'fixed_transport_charge', 'interconnection_canon', 'interconnection_toll',
    'spot_power_purchase', 'forced_compensation', 'forced_charge', 'start_compensation', 'reactive_charge',
    'flexible_demand_penalty', 'interruption_penalty', 'operator_charge',
    'medium_term_reserve', 'spinning_top_up', 'contingent_reserve', 'regulating_reserve', 'operating_reserve',
    'ten_minute_reserve', 'cold_reserve', 'four_hour_reserve', 'reliability_reserve', 'called_base_power',
    'surplus_power', 'power_compensation', 'primary_regulation', 'secondary_regulation', 'forced_reserve_charge',
    'dispatched_power_charge', 'reserve_charge', 'services_charge', 'fuel_overcost', 'shedding_penalty',
    'adaptation_overcost',
    'available_power', 'available_power_true_up', 'peak_hours_power',
    'generated_energy', 'operated_energy', 'condenser_service', 'loan_repayment',
] %}
{{ ledger_of(concepts) }}
