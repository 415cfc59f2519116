-- One row per node: the area that it is listed in, and the one that it is dispatched and priced in, which with `lines`
-- is the node itself (Anexo 26 §1.1).
select
    nodes.node,
    nodes.area as region,
    if({{ has_network() }}, nodes.node, nodes.area) as area
from {{ source('inputs', 'nodes') }} as nodes
