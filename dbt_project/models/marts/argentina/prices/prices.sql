-- One row per node and hour: its area's price times its node factor (§3.5.1), or the issued price where those are
-- kept.
select
    nodes.node,
    hours.start,
    coalesce(issued.price, {{ six_places(times(required('areas.price', 'a price'), 'nodes.node_factor')) }}) as price,
    coalesce(
        issued.marginal_cost, {{ six_places(times('areas.marginal_cost', 'nodes.node_factor')) }}
    ) as marginal_cost,
    coalesce(issued.set_by, areas.set_by) as set_by
from {{ source('inputs', 'nodes') }} as nodes
cross join {{ ref('hours') }} as hours
left join {{ ref('market_prices') }} as areas on nodes.area = areas.area and hours.start = areas.start
left join {{ source('inputs', 'issued_prices') }} as issued on nodes.node = issued.node and hours.start = issued.start
