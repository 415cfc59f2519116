{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
{% set is_shared = optional_parameter('operator_budget') ~ ' is not null and ' ~ shares_budget_by_money() %}
with unpriced as (
    select
        {{ file_of('contract_terms') }} as file,
        null as line,
        count(distinct held.contract) as contracts,
        min(held.contract) as contract
    from {{ ref('contract_intervals') }} as held
    anti join {{ rows_of_month('contract_terms') }} as terms
        on held.contract = terms.contract and terms.monthly_fee is not null
    where held.energy_price is null and {{ is_shared }}
)

{{ problems(
    'unpriced', 'contracts > 0',
    "$$Contracts with no price count at the Market's in sharing the operator's budget: {} in all, from {} on.$$",
    'contracts, contract', '$$Give their energy_price (later §4.12.4.3).$$'
) }}
union all
{{ first_problems(
    source('inputs', 'agent_months'), 'month',
    'traded_mwh is not null and ' ~ is_this_month('month + interval 1 month') ~ ' and ' ~ is_shared,
    "$$The later text shares the operator's budget by this month's money, so {} is not used.$$", "'traded_mwh'",
    '$$For a workspace that holds only some agents, set the parameter market_amount (later §4.12.4.3).$$'
) }}
