with ratings as (
    {{ rating_brackets() }}
),

usual as (
    select
        unit,
        {{ mean('celsius') }} as celsius
    from {{ source('inputs', 'unit_ratings') }}
    group by unit
),

weather as (
    select
        costs.*,
        hours.start,
        hours.band,
        air.celsius is not null as has_temperature,
        coalesce(air.celsius, usual.celsius) as celsius
    from {{ ref('recognised_costs') }} as costs
    inner join {{ ref('hours') }} as hours on costs.date = hours.date
    inner join {{ source('inputs', 'units') }} as units on costs.unit = units.unit
    inner join usual on costs.unit = usual.unit
    left join
        {{ source('inputs', 'temperatures') }} as air
        on units.plant = air.plant and {{ within('hours.start', 'air') }}
),

rated as (
    select
        weather.unit,
        weather.start,
        weather.date,
        weather.band,
        weather.has_temperature,
        weather.fuel_price,
        weather.maintenance_cost,
        weather.own_use_factor,
        weather.sets_price,
    {% for name in ['capacity_mw', 'heat_rate_50', 'heat_rate_75', 'heat_rate_100'] %}
        {{ rated(name, 'weather.celsius') }} as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from weather
    inner join ratings
        on
            weather.unit = ratings.unit
            and weather.celsius >= ratings.from_celsius
            and weather.celsius < ratings.to_celsius
)

select
    *,
    {{ variable_cost('heat_rate_100') }} as full_cost
from rated
