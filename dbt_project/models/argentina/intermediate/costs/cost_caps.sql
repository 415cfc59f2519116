with bands as (
    select
        hours.date,
        hours.band,
        count(*) * max(days.working_days_in_week) as working_hours_in_week
    from {{ ref('hours') }} as hours
    left join {{ ref('days') }} as days on hours.date = days.date
    group by hours.date, hours.band
),

parts as (
    select
        units.unit,
        burned.fuel,
        bands.date,
        bands.band,
        units.capacity_mw,
        prices.price as reference_price,
        {{ divide(times('prices.price', 'burned.heat_rate_kcal_per_kwh * 1000'), 'fuels.heating_value_kcal') }}
            as fuel_cost,
        case
            when bands.band = 'peak' and units.technology in ('TV', 'CC') and bands.working_hours_in_week > 0
                then {{ divide('units.start_cost', times('bands.working_hours_in_week', 'units.capacity_mw')) }}
            else 0
        end as start_term
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join {{ source('inputs', 'units') }} as units on burned.unit = units.unit
    cross join bands
    left join {{ source('inputs', 'fuels') }} as fuels on burned.fuel = fuels.fuel
    left join {{ ref('reference_prices') }} as prices
        on units.plant = prices.plant and burned.fuel = prices.fuel and bands.date = prices.date
    where units.technology in {{ thermal_technologies() }} and (prices.price is not null or {{ is_dispatched() }})
)

select
    unit,
    fuel,
    date,
    band,
    capacity_mw,
    reference_price,
    {{ six_places('start_term') }} as start_term,
    {% set cap %}{{ scaled('fuel_cost', one_plus(parameter('cost_cap_margin'))) }} + start_term{% endset %}
    {{ required(six_places(cap), 'a reference price') }} as cap
from parts
