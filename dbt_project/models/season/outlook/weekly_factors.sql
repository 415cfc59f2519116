-- One row per node, week and band: its mean node factor (§2.4.2).
with given as (
    select
        factors.node,
        hours.week_start,
        hours.band,
        sum(factors.factor) as total,
        count(*) as hours
    from {{ source('inputs', 'node_factors') }} as factors
    inner join {{ ref('season_hours') }} as hours on {{ holds_in('hours', 'factors') }}
    group by all
),

bands as (
    select
        week_start,
        band,
        count(*) as hours
    from {{ ref('season_hours') }}
    group by all
)

select
    nodes.node,
    nodes.area,
    bands.week_start,
    bands.band,
    {{ six_places(divide(
        'coalesce(given.total, 0) + nodes.node_factor * (bands.hours - coalesce(given.hours, 0))', 'bands.hours'
    )) }} as node_factor
from {{ source('inputs', 'nodes') }} as nodes
cross join bands
left join given on nodes.node = given.node and bands.week_start = given.week_start and bands.band = given.band
