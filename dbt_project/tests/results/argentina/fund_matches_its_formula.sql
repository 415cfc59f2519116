{{ config(meta={'table': 'ledger'}) }}
{% set covered_concepts = [
    'spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'non_agent_purchase',
    'generation_beyond_orders', 'day_ahead_sale', 'day_ahead_purchase', 'spot_import', 'import_margin',
    'energy_difference', 'contract_transport', 'contract_power_transport', 'variable_transport_income',
    'fixed_transport_charge', 'interconnection_canon', 'interconnection_toll', 'spot_power_purchase',
    'forced_compensation', 'forced_charge', 'reactive_charge', 'operator_charge', 'loan_repayment',
    'medium_term_reserve', 'spinning_top_up', 'contingent_reserve', 'regulating_reserve', 'operating_reserve',
    'ten_minute_reserve', 'cold_reserve', 'four_hour_reserve', 'reliability_reserve', 'called_base_power',
    'surplus_power', 'power_compensation', 'primary_regulation', 'secondary_regulation', 'forced_reserve_charge',
    'dispatched_power_charge', 'reserve_charge', 'services_charge', 'fuel_overcost', 'shedding_penalty',
    'adaptation_overcost',
] %}
{% set funds = [
    '$$STABILISATION_FUND$$', '$$ADDITIONAL_ENERGY_ACCOUNT$$', '$$POWER_FUND$$', '$$QUALITY_FUND$$',
    '$$TRANSPORT_ACCOUNT$$', '$$CONGESTION_ACCOUNT$$', '$$REACTIVE_ACCOUNT$$', '$$FORCED_GENERATION_ACCOUNT$$',
    '$$INTERCONNECTION_ACCOUNT$$', '$$OPERATOR_ACCOUNT$$', '$$MAINTENANCE_LOANS$$',
] %}

with formulas as (
    select
        'STABILISATION_FUND' as fund,
        amount
    from {{ ref('expected_stabilisation_fund') }}
    union all
    select
        'POWER_FUND' as fund,
        amount
    from {{ ref('expected_power_fund') }}
    union all
    select
        fund,
        amount
    from {{ ref('expected_accounts') }}
),

both_sides as (
    select
        fund,
        0 as booked,
        coalesce(amount, 0) as formula,
        0 as line_count
    from formulas
    union all
    select
        party as fund,
        amount as booked,
        0 as formula,
        0 as line_count
    from {{ ref('ledger') }}
    where list_contains({{ covered_concepts }}, concept)
    union all
    -- Each line is rounded to the cent, and so is each share of a restriction's cost.
    select
        unnest([party, counterparty]) as fund,
        0 as booked,
        0 as formula,
        1 as line_count
    from {{ ref('ledger') }}
    union all
    select
        'FORCED_GENERATION_ACCOUNT' as fund,
        0 as booked,
        0 as formula,
        1 as line_count
    from {{ ref('forced_shares') }}
)

select
    format(
        $${} has {:.2f} in the ledger, and {:.2f} by its formula.$$,
        {{ in_words('both_sides.fund', funds) }},
        sum(both_sides.booked),
        {{ cents('sum(both_sides.formula)') }}
    ) as message
from both_sides
inner join {{ source('inputs', 'funds') }} as funds on both_sides.fund = funds.fund
group by both_sides.fund
having abs(sum(both_sides.booked) - sum(both_sides.formula)) > sum(both_sides.line_count) * 0.005
