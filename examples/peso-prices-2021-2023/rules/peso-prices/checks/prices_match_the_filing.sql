{% set names = [
    'base_price_tv_large', 'base_price_tg_large', 'base_price_hi_medium',
    'guaranteed_price_summer', 'guaranteed_price_winter',
] %}
with ours as (
    {% for name in names %}
        select
            '{{ name }}' as parameter,
            {{ times(parameter(name), parameter('generator_price_factor')) }} as price
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

-- Each resolution rounds its prices to pesos, so the compounded rises can be a few pesos off.
select
    format(
        '{} is {}, and the filing has {}.', filed.parameter, {{ figure('ours.price') }}, {{ figure('filed.price') }}
    ) as message
from {{ source('inputs', 'filed_prices') }} as filed
left join ours on filed.parameter = ours.parameter
where ours.price is null or abs(ours.price - filed.price) > 3
