select
    week_start,
    band,
    {{ six_places(mean('price')) }} as price
from {{ source('solved', 'horizon_prices') }}
group by week_start, band
