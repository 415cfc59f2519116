with last_year as (
    select
        recorded.unit,
        recorded.fuel,
        recorded.band,
        recorded.week_start + 364 as week_start,
        {{ divide('sum(recorded.cost * recorded.days)', 'sum(recorded.days)') }} as cost
    from {{ source('inputs', 'recorded_costs') }} as recorded
    group by recorded.unit, recorded.fuel, recorded.band, recorded.week_start
),

moved as (
    select
        usual.unit,
        usual.fuel,
        weeks.week_start,
        usual.band,
        factors.node_factor,
        usual.cost as usual_cost,
        usual.origin,
        {{ divide(times('last_year.cost', 'prices.price'), 'nullif(earlier.price, 0)') }} as moved_cost
    from {{ ref('predispatch_costs') }} as usual
    inner join {{ ref('season_weeks') }} as weeks on usual.month = weeks.month
    inner join {{ source('inputs', 'units') }} as units on usual.unit = units.unit
    inner join {{ ref('weekly_factors') }} as factors
        on units.node = factors.node and weeks.week_start = factors.week_start and usual.band = factors.band
    inner join
        {{ ref('season_fuel_prices') }} as prices
        on units.plant = prices.plant and usual.fuel = prices.fuel and weeks.month = prices.month
    left join last_year
        on
            usual.unit = last_year.unit
            and usual.fuel = last_year.fuel
            and usual.band = last_year.band
            and weeks.week_start = last_year.week_start
    left join {{ source('inputs', 'recorded_fuel_prices') }} as earlier
        on
            units.plant = earlier.plant
            and usual.fuel = earlier.fuel
            and weeks.month = {{ months_on('earlier.month', 12) }}
)

select
    unit,
    fuel,
    week_start,
    band,
    {{ six_places('coalesce(moved_cost, usual_cost)') }} as cost,
    {{ six_places(divide('cost', 'node_factor')) }} as cost_at_market,
    if(moved_cost is null, origin, 'last_year') as origin
from moved
