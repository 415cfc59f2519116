-- One row per area and interval: the Market's price, or the area's own while it is split off (Anexo 5 §5.4, Anexo 26
-- §4.2), up to the price cap where there is one. Given and issued prices stand as they are.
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
