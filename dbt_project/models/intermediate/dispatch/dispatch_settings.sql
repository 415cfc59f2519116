-- One row, or none where prices are given: the Market's area and how the dispatch is solved (§3.2.2).
select
    nodes.area as market_area,
    {{ parameter('dispatch_look_ahead_hours') }} as look_ahead_hours,
    {{ parameter('dispatch_gap') }} as gap
from {{ source('inputs', 'nodes') }} as nodes
where nodes.node = {{ month('market_node') }} and {{ is_dispatched() }}
