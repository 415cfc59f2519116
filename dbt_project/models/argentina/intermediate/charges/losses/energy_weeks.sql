with held as (
    select
        *,
        true as is_in_month
    from {{ ref('energy_days') }}
    union all by name
    select
        *,
        false as is_in_month
    from {{ source('inputs', 'earlier_energy_days') }}
),

weeks as (
    select
        cast(date_trunc('week', date) as date) as week_start,
        count(*) as days_held,
        {{ exact('sum(difference_mwh)') }} as difference_mwh,
        {{ exact('sum(difference)') }} as difference,
        {{ six_places('sum(demand_mwh)') }} as demand_mwh,
        {{ six_places('sum(if(is_in_month, demand_mwh, 0))') }} as month_demand_mwh,
        {{ six_places('sum(if(is_in_month, 0, difference))') }} as earlier_difference
    from held
    group by week_start
    having bool_or(is_in_month)
),

parts as (
    select
        *,
        if(demand_mwh = 0, 0, {{ six_places(divide('difference', 'demand_mwh')) }}) as price,
        {{ part('difference_mwh', 'month_demand_mwh', 'demand_mwh') }} as month_difference_mwh,
        if(demand_mwh = 0, 0, {{ six_places(scaled('difference', divide('month_demand_mwh', 'demand_mwh'))) }})
            as month_difference
    from weeks
),

mean as (
    select
        {{ six_places(divide(
            sum_of_products('prices.price', 'balance.demand_mwh'), 'nullif(sum(balance.demand_mwh), 0)'
        )) }} as price
    from {{ ref('energy_balance') }} as balance
    inner join {{ ref('prices_at_market') }} as prices on balance.start = prices.start
)

select
    parts.* exclude (earlier_difference),  -- noqa: RF02
    if(
        parts.demand_mwh = parts.month_demand_mwh,
        0,
        {{ six_places('parts.difference') }} - parts.month_difference - parts.earlier_difference
    ) as restated,
    mean.price as mean_spot_price,
    {% set difference_at_mean_price %}
        nullif({{ six_places(times('sum(parts.month_difference_mwh) over ()', 'mean.price')) }}, 0)
    {% endset %}
    {{ divide('sum(parts.month_difference) over ()', difference_at_mean_price) }} as price_share
from parts
cross join mean
