{% set is_wanted %}{{ in_force('ar-2002') }} and {{ optional_parameter('operator_budget') }} is not null{% endset %}
{% set concepts = [
    'spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'day_ahead_sale', 'day_ahead_purchase',
    'spot_import', 'spot_power_purchase', 'dispatched_power_charge', 'reserve_charge', 'services_charge',
    'medium_term_reserve', 'spinning_top_up', 'contingent_reserve', 'operating_reserve', 'ten_minute_reserve',
    'cold_reserve', 'four_hour_reserve', 'reliability_reserve', 'called_base_power', 'surplus_power',
    'available_power', 'peak_hours_power', 'generated_energy', 'operated_energy',
] %}
with bills as (
    select * from {{ ref('contract_bills') }}
    where item in ('energy', 'power', 'fee')
),

-- Where only some intervals have a price, the bill has no amount, and those intervals still count at their price.
unbilled as (
    select
        delivered.seller,
        delivered.buyer,
        sum({{ times('delivered.mwh', required('coalesce(terms.energy_price, market.price)', 'a price')) }}) as amount
    from {{ ref('contract_energy') }} as delivered
    left join {{ source('inputs', 'contract_terms') }} as terms
        on delivered.contract = terms.contract and {{ within('delivered.start', 'terms') }}
    left join {{ ref('prices_at_market') }} as market on delivered.start = market.start
    anti join bills on delivered.contract = bills.contract and bills.item <> 'power' and bills.amount is not null
    where {{ is_wanted }}
    group by delivered.seller, delivered.buyer
),

amounts as (
    {% for concept in concepts %}
        select
            party as agent,
            abs(sum(amount)) as amount
        from {{ ref(concept) }}
        where {{ is_wanted }}
        group by party
        union all
    {% endfor %}
    select
        unnest([seller, buyer]) as agent,
        amount
    from bills
    union all
    select
        unnest([seller, buyer]) as agent,
        amount
    from unbilled
)

select
    agents.agent,
    {{ cents('coalesce(sum(amounts.amount), 0)') }} as amount
from {{ source('inputs', 'agents') }} as agents
left join amounts on agents.agent = amounts.agent
where agents.kind not in ('foreign', 'non_agent') and {{ is_wanted }}
group by agents.agent
