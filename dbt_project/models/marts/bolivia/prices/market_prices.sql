-- One row per area and interval: the marginal cost, before loss factors (ROME art. 63). Given and issued prices stand.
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
