with factors as (
    select
        given.node,
        given.start,
        nodes.area,
        coalesce(programmed.node_factor, if({{ has_network() }}, solved.loss_factor, given.node_factor)) as node_factor
    from {{ ref('given_factors') }} as given
    inner join {{ ref('node_areas') }} as nodes on given.node = nodes.node
    left join
        {{ source('solved', 'area_dispatch') }} as solved
        on nodes.area = solved.area and given.start = solved.start
    left join {{ source('inputs', 'in_force_prices') }} as programmed
        on given.node = programmed.node and given.start = programmed.start
)

select
    factors.node,
    factors.start,
    coalesce(
        issued.price,
        {{ six_places(times(required('areas.price', 'a price'), required('factors.node_factor', 'a node factor'))) }}
    ) as price,
    coalesce(
        issued.marginal_cost, {{ six_places(times('areas.marginal_cost', 'factors.node_factor')) }}
    ) as marginal_cost,
    coalesce(issued.set_by, areas.set_by) as set_by,
    coalesce(issued.node_factor, factors.node_factor) as node_factor
from factors
left join {{ ref('market_prices') }} as areas on factors.area = areas.area and factors.start = areas.start
left join
    {{ source('inputs', 'issued_prices') }} as issued
    on factors.node = issued.node and factors.start = issued.start
