-- One row per thermal unit, fuel, month ahead and band: its mean declared cost in that calendar month of the last 36,
-- else in any. A new unit takes like units' by its heat rate, else its fuel's cost (Anexo 37 §5.1).
with own as (
    select
        recorded.unit,
        recorded.fuel,
        recorded.band,
        month(recorded.month) as of_year,
        {{ divide('sum(declared_cost * days)', 'sum(days)') }} as cost
    from {{ source('inputs', 'recorded_costs') }} as recorded
    group by
        grouping sets (
            (recorded.unit, recorded.fuel, recorded.band, of_year), (recorded.unit, recorded.fuel, recorded.band)
        )
),

bands as (
    select distinct band from {{ ref('hours') }}
),

known as (
    select
        burned.unit,
        burned.fuel,
        prices.month,
        bands.band,
        units.plant,
        units.technology,
        burned.heat_rate_kcal_per_kwh as heat_rate,
        {{ divide(times('prices.price', 'burned.heat_rate_kcal_per_kwh * 1000'), 'fuels.heating_value_kcal') }}
            as fuel_cost,
        coalesce(alike.cost, overall.cost) as own_cost
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join
        {{ source('inputs', 'units') }} as units
        on burned.unit = units.unit and units.technology in {{ thermal_technologies() }}
    inner join {{ source('inputs', 'fuels') }} as fuels on burned.fuel = fuels.fuel
    inner join {{ ref('season_fuel_prices') }} as prices on units.plant = prices.plant and burned.fuel = prices.fuel
    cross join bands
    left join own as alike
        on
            burned.unit = alike.unit
            and burned.fuel = alike.fuel
            and bands.band = alike.band
            and month(prices.month) = alike.of_year
    left join own as overall
        on
            burned.unit = overall.unit
            and burned.fuel = overall.fuel
            and bands.band = overall.band
            and overall.of_year is null
),

compared as (
    select
        *,
    {% for name, among in [('plant_cost', 'plant, technology'), ('market_cost', 'technology')] %}
            {{ divide(
                times(sum_over('own_cost', among ~ ', fuel, month, band'), 'heat_rate'),
                sum_over('if(own_cost is null, null, heat_rate)', among ~ ', fuel, month, band')
            ) }} as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from known
)

select
    compared.unit,
    compared.fuel,
    compared.month,
    compared.band,
    {{ six_places('fuel_cost') }} as fuel_cost,
    {{ six_places('coalesce(own_cost, plant_cost, market_cost, compared.fuel_cost)') }} as cost,
    case
        when compared.own_cost is not null then 'declared' when
            compared.market_cost is not null
            then 'like_units'
        else 'fuel'
    end
        as origin
from compared
