select
    nodes.area as market_area,
    {{ interval_minutes() }} as interval_minutes,
    {{ parameter('dispatch_look_ahead_hours') }} as look_ahead_hours,
    {{ parameter('dispatch_gap') }} as gap,
    {{ parameter('programme_days') }} as programme_days,
    {{ parameter('programme_gap') }} as programme_gap,
    {{ parameter('programme_tolerance') }} as programme_tolerance
from {{ ref('node_areas') }} as nodes
where nodes.node = {{ month('market_node') }} and {{ is_dispatched() }}
