with given as (
    {{ given_by_band('node_factors', 'node', 'factor') }}
),

bands as (
    {{ week_bands() }}
)

select
    nodes.node,
    nodes.area,
    bands.week_start,
    bands.band,
    {{ six_places(band_mean('nodes.node_factor')) }} as node_factor
from {{ source('inputs', 'nodes') }} as nodes
cross join bands
left join given on nodes.node = given.node and bands.week_start = given.week_start and bands.band = given.band
