select
    nodes.node,
    intervals.start,
    {% set node_factor %}if({{ has_network() }}, 1, coalesce(given.factor, nodes.node_factor)){% endset %}
    {{ six_places(node_factor) }} as node_factor,
    coalesce(given.file, nodes.file) as file,
    coalesce(given.line, nodes.line) as line
from {{ source('inputs', 'nodes') }} as nodes
cross join {{ ref('intervals') }} as intervals
left join {{ source('inputs', 'node_factors') }} as given
    on
        nodes.node = given.node and {{ within('intervals.start', 'given') }}
        and intervals.band = coalesce(given.band, intervals.band)
