{% set energy_price, peak_price = optional_parameter('basic_energy_price'), optional_parameter('basic_peak_price') %}
with parts as (
    select
        parties.agent,
        parties.unit is not null as is_supply,
        {{ times('greatest(sum(if(parties.unit is null, -energy.mwh, energy.mwh)), 0)', energy_price) }} as amount
    from {{ ref('energy') }} as energy
    inner join {{ ref('parties') }} as parties on energy.party = parties.party
    group by parties.agent, parties.unit
    union all
    select
        agent,
        true as is_supply,
        {{ times('firm_mw', peak_price) }} as amount
    from {{ ref('unit_capacity') }}
    where not is_final
    union all
    select
        agent,
        false as is_supply,
        {{ times('cold_mw', 'cold_price') }} as amount
    from {{ ref('unit_capacity') }}
    where not is_final
    union all
    select
        agent,
        false as is_supply,
        {{ times('mw', peak_price) }} as amount
    from {{ ref('peak_buyers') }}
    where {{ is_this_month('month') }}
    {% for concept in ['energy_tariff_income', 'peak_tariff_income', 'energy_toll_income', 'peak_toll_income'] %}
        union all
        select
            party as agent,
            false as is_supply,
            amount
        from {{ ref(concept) }}
    {% endfor %}
)

select
    parts.agent,
    {{ six_places('greatest(sum(amount), 0)') }} as amount,
    {{ six_places('sum(if(is_supply, parts.amount, 0))') }} as supply_amount
from parts
where {{ optional_parameter('committee_budget') }} is not null
group by parts.agent
