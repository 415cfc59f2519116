with declared as (
    select
        unit,
        fuel,
        band,
        month,
        {{ divide('sum(declared_cost * days)', 'sum(days)') }} as cost
    from {{ source('inputs', 'recorded_costs') }}
    group by unit, fuel, band, month
),

burned as (
    select
        burned.unit,
        burned.fuel,
        units.plant,
        units.technology,
        burned.heat_rate_kcal_per_kwh as heat_rate
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join {{ source('inputs', 'units') }} as units on burned.unit = units.unit
    where units.technology in {{ thermal_technologies() }}
),

months as (
    select distinct
        month,
        band
    from declared
),

bands as (
    select distinct band from {{ ref('hours') }}
),

known as (
    select
        burned.*,
        months.month,
        months.band,
        declared.cost as own_cost
    from burned
    cross join months
    left join declared
        on
            burned.unit = declared.unit
            and burned.fuel = declared.fuel
            and months.month = declared.month
            and months.band = declared.band
),

compared as (
    select
        *,
    {% for name, peers in [
            ('plant_cost', 'plant, technology, fuel, month, band'), ('market_cost', 'technology, fuel, month, band'),
        ] %}
            {{ divide(
                times(sum_over('own_cost', peers), 'heat_rate'),
                sum_over('if(own_cost is null, null, heat_rate)', peers)
            ) }} as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from known
),

means as (
    select
        unit,
        fuel,
        band,
        month(month) as of_year,
        {{ mean('coalesce(own_cost, plant_cost, market_cost)') }} as cost,
        count(own_cost) > 0 as is_declared
    from compared
    group by grouping sets ((unit, fuel, band, of_year), (unit, fuel, band))
)

select
    burned.unit,
    burned.fuel,
    prices.month,
    bands.band,
    {{ six_places(divide(times('prices.price', 'burned.heat_rate * 1000'), 'fuels.heating_value_kcal')) }} as fuel_cost,
    {{ six_places('coalesce(alike.cost, overall.cost, fuel_cost)') }} as cost,
    case
        when overall.cost is null then 'fuel'
        when if(alike.cost is null, overall.is_declared, alike.is_declared) then 'declared'
        else 'like_units'
    end as origin
from burned
inner join {{ source('inputs', 'fuels') }} as fuels on burned.fuel = fuels.fuel
inner join {{ ref('season_fuel_prices') }} as prices on burned.plant = prices.plant and burned.fuel = prices.fuel
cross join bands
left join means as alike
    on
        burned.unit = alike.unit
        and burned.fuel = alike.fuel
        and bands.band = alike.band
        and month(prices.month) = alike.of_year
left join means as overall
    on
        burned.unit = overall.unit
        and burned.fuel = overall.fuel
        and bands.band = overall.band
        and overall.of_year is null
