{% set cap = optional_parameter('spot_price_cap') %}
select
    area,
    start,
    {% set capped_price %}if(price > {{ cap }}, {{ cap }}, price){% endset %}
    {{ six_places(capped_price) }} as price,
    price as marginal_cost,
    set_by
from {{ source('solved', 'area_prices') }}
where not {{ is_given('issued_market_prices') }}
union all
{{ standing_prices() }}
