-- One row per week of the horizon and block: the mean marginal cost over the years of inflows (ROME arts. 32, 33).
select
    week_start,
    band,
    {{ six_places(mean('price')) }} as price
from {{ source('solved', 'horizon_prices') }}
group by week_start, band
