select
    nodes.node,
    nodes.area as region,
    if({{ has_network() }}, nodes.node, nodes.area) as area
from {{ source('inputs', 'nodes') }} as nodes
