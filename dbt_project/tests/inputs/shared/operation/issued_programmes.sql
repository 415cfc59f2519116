select
    null as file,
    null as line,
    format(
        $${} was issued with intervals of {} minutes, and this run has intervals of {}.$$,
        programme, min(date_diff('minute', start, finish)), {{ interval_minutes() }}
    ) as cause,
    $$Set spot_interval_minutes back, or make that day again and issue it.$$ as remedy
from {{ source('inputs', 'in_force_intervals') }}
where date_diff('minute', start, finish) <> {{ interval_minutes() }}
group by programme
union all
select
    min(nodes.file) as file,
    min(nodes.line) as line,
    format(
        $${} has no price for {}, because it was issued without that area.$$, min(held.programme), areas.area
    ) as cause,
    $$Make that day again with today's nodes, and issue it. Or give the month's prices in market_prices.$$ as remedy
from {{ source('inputs', 'in_force_intervals') }} as held
cross join {{ ref('node_areas') }} as areas
inner join {{ source('inputs', 'nodes') }} as nodes on areas.node = nodes.node
anti join {{ source('inputs', 'in_force_area_prices') }} as prices
    on areas.area = prices.area and held.start = prices.start
group by areas.area
