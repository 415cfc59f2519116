select
    area,
    start,
    price,
    price as marginal_cost,
    unit as set_by
from {{ ref('marginal_units') }}
where not {{ is_given('issued_market_prices') }}
union all
{{ standing_prices() }}
