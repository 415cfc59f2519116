with traded as (
    select
        shares.party as unit,
        shares.trader as agent,
        shares.share
    from {{ source('inputs', 'traded_shares') }} as shares
    where {{ touches_month('shares') }}
),

holdings as (
    select
        unit,
        agent,
        share
    from traded
    union all
    select
        units.unit,
        units.agent,
        1 - coalesce(sum(traded.share), 0) as share
    from {{ ref('sellable_power') }} as units
    left join traded on units.unit = traded.unit
    group by units.unit, units.agent
),

held as (
    select
        holdings.agent,
        sum({{ times('holdings.share', 'units.mw') }}) as mw,
        if(count(units.mean_mw) = count(*), sum({{ scaled('units.mean_mw', 'holdings.share') }}), null) as mean_mw
    from holdings
    inner join {{ ref('sellable_power') }} as units on holdings.unit = units.unit
    group by holdings.agent
),

own_needs as (
    select
        demand.agent,
        {{ divide(times('sum(demand.expected_mwh)', parameter('self_generator_share')), hours_in_month()) }} as mw
    from {{ ref('agent_demand') }} as demand
    inner join {{ source('inputs', 'agents') }} as agents on demand.agent = agents.agent
    where agents.kind = 'self_generator'
    group by demand.agent
)

select
    agents.agent,
    coalesce(held.mw, 0) - coalesce(own_needs.mw, 0) as mw,
    if(held.agent is null, 0, held.mean_mw) as mean_mw
from {{ source('inputs', 'agents') }} as agents
left join held on agents.agent = held.agent
left join own_needs on agents.agent = own_needs.agent
where {{ is_given('contracts') }}
