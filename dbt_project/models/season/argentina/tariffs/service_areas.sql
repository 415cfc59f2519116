-- One row per node: the area whose SALMES it bears, which is empty for the Market's (§2.5.3.4.2).
select
    nodes.node,
    max(zones.area) filter (where not zones.is_market) as area
from {{ source('inputs', 'nodes') }} as nodes
left join {{ source('inputs', 'recorded_zones') }} as zones on nodes.node = zones.node
group by nodes.node
