with level as (
    {% set latest_index %}
        if(count(*) = 0, 1, {{ required('arg_max_null(factor, month)', 'a price index') }})
    {% endset %}
    select
        {{ scaled(optional_parameter('generator_price_factor'), latest_index) }} as factor
    from {{ ref('indexation') }}
)

select
    prices.parameter,
    {{ six_places(scaled('prices.value', 'level.factor')) }} as price,
    level.factor as price_level
from {{ source('inputs', 'parameters_in_force') }} as prices
cross join level
-- A parameter with no article is not the resolution's, but one that a workspace's own rule adds.
where starts_with(prices.unit, '$/') and prices.article is not null and {{ in_force('ar-2020') }}
