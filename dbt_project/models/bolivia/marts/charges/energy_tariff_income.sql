with taken as (
    select
        transmitter,
        node,
        start,
        sum(mwh) as mwh
    from (
        select
            owners.transmitter,
            energy.node,
            energy.start,
            -energy.mwh as mwh
        from ({{ energy_by_node() }}) as energy
        inner join {{ ref('node_owners') }} as owners on energy.node = owners.node
        union all
        select
            unnest([flows.transmitter, flows.receiver]) as transmitter,
            flows.node,
            intervals.start,
            unnest([{{ energy_of('flows.mw') }}, {{ energy_of('-flows.mw') }}]) as mwh
        from {{ source('inputs', 'boundary_flows') }} as flows
        inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'flows') }}
    )
    group by transmitter, node, start
)

select
    {{ spot_term(
        'taken.transmitter', 'taken.mwh', 'prices.price', 80, node='taken.node', start='taken.start',
        detail='taken.node'
    ) }}
from taken
left join {{ ref('prices') }} as prices on taken.node = prices.node and taken.start = prices.start
where taken.mwh <> 0
