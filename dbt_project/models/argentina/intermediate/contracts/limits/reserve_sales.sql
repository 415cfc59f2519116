with by_priority as (
    select
        seller,
        unit,
        start,
        priority,
        sum(value) as mw,
        sum(count(*)) over (partition by unit, start) as contracts
    from {{ ref('contract_intervals') }}
    where kind = 'reserve'
    group by seller, unit, start, priority
)

select
    sold.seller as agent,
    sold.unit,
    units.capacity_mw,
    max(sold.mw) as mw,
    max(sold.contracts) as contracts,
    if(
        {{ in_force('ar-2002') }},
        sellers.kind in {{ producers() }},
        sellers.kind = 'generator' and units.technology in {{ thermal_technologies() }}
    ) as may_sell
from by_priority as sold
inner join {{ source('inputs', 'units') }} as units on sold.unit = units.unit
inner join {{ source('inputs', 'agents') }} as sellers on sold.seller = sellers.agent
group by sold.seller, sold.unit, units.capacity_mw, sellers.kind, units.technology
