with taken as (
    select
        month,
        node,
        mw
    from {{ ref('peak_buyers') }}
    union all
    select
        month,
        node,
        -firm_mw as mw
    from {{ ref('unit_capacity') }}
),

grids as (
    select
        taken.month,
        owners.transmitter,
        taken.node,
        taken.mw
    from taken
    inner join {{ ref('capacity_nodes') }} as owners on taken.month = owners.month and taken.node = owners.node
    where owners.transmitter is not null
    union all
    select
        month,
        unnest([transmitter, receiver]) as transmitter,
        node,
        unnest([mw, -mw]) as mw
    from {{ ref(
        'peak_flows'
    ) }}
),

rates as (
    select
        transmitter,
        party,
        price,
        true as is_current
    from {{ ref('toll_rates') }}
    where payer = 'consumers'
    union all
    select
        transmitter,
        party,
        price,
        false as is_current
    from {{ source('inputs', 'earlier_toll_rates') }}
),

tolls as (
    select
        buyers.month,
        buyers.agent,
        buyers.node,
        buyers.mw,
        rates.transmitter,
        rates.price
    from {{ ref('peak_buyers') }} as buyers
    inner join rates on rates.is_current = ({{ is_this_month(
        'buyers.month'
    ) }}) and buyers.agent = coalesce(rates.party, buyers.agent)
    qualify rates.party is not null or count(rates.party) over (partition by buyers.month, buyers.agent) = 0
)

select
    {{ capacity_term(
        'peak_tariff_income', 'grids.transmitter', 'sum(grids.mw)', 'nodes.price', 'grids.month', node='grids.node',
        detail='grids.node'
    ) }}
from grids
left join {{ ref('capacity_nodes') }} as nodes on grids.month = nodes.month and grids.node = nodes.node
group by grids.month, grids.transmitter, grids.node, nodes.price
union all
select
    {{ capacity_term(
        'consumer_toll', 'agent', '-mw', 'tolls.price', node='node',
        detail=detail_at('tolls.agent', 'tolls.node', 'tolls.transmitter')
    ) }}
from tolls
union all
select
    {{ capacity_term(
        'peak_toll_income', 'transmitter', 'mw', 'tolls.price', detail=detail_at('tolls.agent', 'tolls.node', 'tolls.agent')
    ) }}
from tolls
