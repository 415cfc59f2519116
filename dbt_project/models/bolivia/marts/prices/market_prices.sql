with programmed as (
    select * from {{ source('inputs', 'in_force_market_prices') }}
    where {{ is_programme() }} or {{ parameter('prices_from_meters') }} = 0
)

select
    marginal.area,
    marginal.start,
    coalesce(programmed.price, marginal.price) as price,
    coalesce(programmed.marginal_cost, marginal.price) as marginal_cost,
    coalesce(programmed.set_by, marginal.unit) as set_by
from {{ ref('marginal_units') }} as marginal
left join programmed on marginal.area = programmed.area and marginal.start = programmed.start
where not {{ is_given('issued_market_prices') }}
union all
{{ standing_prices() }}
