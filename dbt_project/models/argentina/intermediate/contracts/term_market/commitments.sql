with sides as (
    select
        seller as agent,
        start,
        mwh as sold_mwh,
        0 as bought_mwh
    from {{ ref('contract_energy') }}
    where kind <> 'reserve' and direction is distinct from 'import'
    union all
    select
        buyer as agent,
        start,
        0 as sold_mwh,
        mwh as bought_mwh
    from {{ ref('contract_energy') }}
    where direction is distinct from 'export'
),

totals as (
    select
        agent,
        start,
        sum(sold_mwh) as sold_mwh,
        sum(bought_mwh) as bought_mwh
    from sides
    group by agent, start
),

metered as (
    select
        totals.*,
        coalesce(sum(own.mwh) filter (where own.net_mwh > 0), 0) as generation_mwh,
        coalesce(-sum(own.mwh) filter (where own.net_mwh < 0), 0) as demand_mwh
    from totals
    left join
        {{ ref('own_energy') }} as own
        on totals.agent = own.agent and totals.start = own.start and not own.is_forced
    group by all
),

-- What it bought serves its demand first, then its sales.
netted as (
    select
        *,
        least(bought_mwh, demand_mwh) as covered_mwh,
        sold_mwh - bought_mwh + covered_mwh as owed_mwh,
        least(greatest(owed_mwh, 0), generation_mwh) as delivered_mwh,
        greatest(owed_mwh, 0) - delivered_mwh as shortfall_mwh,
        greatest(-owed_mwh, 0) as surplus_mwh
    from metered
)

select
    agent,
    start,
{% for name in ['generation', 'demand', 'sold', 'bought', 'covered', 'delivered', 'shortfall', 'surplus'] %}
    {{ six_places(name ~ '_mwh') }} as {{ name }}_mwh{{ ',' if not loop.last }}
{% endfor %}
from netted
