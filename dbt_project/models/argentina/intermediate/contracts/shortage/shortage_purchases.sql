with parts as (
    select
        agent,
        start,
        own_mwh as consumer_mwh,
        0 as seller_mwh
    from {{ ref('shortage_demand') }}
    union all
    select
        buyer as agent,
        start,
        -committed_mwh as consumer_mwh,
        0 as seller_mwh
    from {{ ref('shortage_contracts') }}
    union all
    select
        seller as agent,
        start,
        0 as consumer_mwh,
        needed_mwh as seller_mwh
    from {{ ref('shortage_contracts') }}
    where direction is distinct from 'import'
    union all
    select
        agent,
        start,
        0 as consumer_mwh,
        -mwh as seller_mwh
    from {{ ref('own_energy') }}
    where net_mwh > 0 and not is_forced and {{ is_given('supply_cuts') }}
    union all
    select
        reserves.buyer as agent,
        reserves.start,
        0 as consumer_mwh,
        -reserves.mwh as seller_mwh
    from {{ ref('reserve_deliveries') }} as reserves
    inner join
        {{ source('inputs', 'agents') }} as agents
        on reserves.buyer = agents.agent and agents.kind in {{ producers() }}
)

select
    deficits.agent,
    deficits.start,
    deficits.area,
    {{ six_places('greatest(sum(parts.consumer_mwh), 0)') }} as consumer_mwh,
    {{ six_places('greatest(sum(parts.seller_mwh), 0)') }} as seller_mwh
from {{ ref('deficits') }} as deficits
inner join parts on deficits.agent = parts.agent and deficits.start = parts.start
group by deficits.agent, deficits.start, deficits.area
