select
    nodes.node,
    max(zones.area) filter (where not zones.is_market) as area
from {{ source('inputs', 'nodes') }} as nodes
left join {{ source('inputs', 'recorded_zones') }} as zones on nodes.node = zones.node
group by nodes.node
