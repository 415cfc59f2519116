{% set cap = optional_parameter('spot_price_cap') %}
select
    area,
    start,
    {{ six_places('if(price > ' ~ cap ~ ', ' ~ cap ~ ', price)') }} as price,
    price as marginal_cost,
    set_by
from {{ source('solved', 'area_prices') }}
where not {{ is_given('issued_market_prices') }}
union all
{{ standing_prices() }}
