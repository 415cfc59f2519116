with bearers as (
    select
        sold.unit,
        sold.start,
        sold.quantity,
        sold.price - {{ required('prices.price', 'a price') }} as price,
        demand.agent,
        demand.mwh,
        demand.quality,
        case when listed.agent is not null then 1 when own.area = theirs.area then 2 else 3 end as nearness
    from {{ ref('forced_energy_sale') }} as sold
    left join {{ ref('prices') }} as prices on sold.node = prices.node and sold.start = prices.start
    inner join {{ ref('consumption') }} as demand
        on sold.start = demand.start and demand.mwh > 0 and demand.kind in {{ consumer_kinds() }}
    inner join {{ source('inputs', 'nodes') }} as own on sold.node = own.node
    inner join {{ source('inputs', 'nodes') }} as theirs on demand.node = theirs.node
    left join {{ source('inputs', 'responsible_consumers') }} as listed
        on sold.unit = listed.unit and demand.agent = listed.agent and {{ within('sold.start', 'listed') }}
    qualify nearness = min(nearness) over (partition by sold.unit, sold.start)
),

consumers as (
    select
        unit,
        start,
        quantity,
        price,
        agent,
        sum(mwh) as mwh,
        {{ worst_quality('quality') }} as quality
    from bearers
    group by unit, start, quantity, price, agent
),

shares as (
    select
        *,
        {{ apportioned('quantity', 'mwh', 'unit, start', 'agent') }} as forced_mwh
    from consumers
)

select
    {{ spot_term('agent', '-forced_mwh', 'shares.price', 72, start='start', detail='shares.unit', quality='quality') }}
from shares
