with burned as (
    select distinct
        units.plant,
        unit_fuels.fuel
    from {{ source('inputs', 'unit_fuels') }} as unit_fuels
    inner join {{ source('inputs', 'units') }} as units on unit_fuels.unit = units.unit
),

own as (
    select
        prices.*,
        case
            when prices.fuel = 'coal' and prices.price is null
                then if({{ in_season('months.fuel_month', 'coal_as_fuel_oil') }}, 'fuel_oil', 'gas')
        end as substitute
    from burned
    inner join {{ ref('plant_fuel_prices') }} as prices on burned.plant = prices.plant and burned.fuel = prices.fuel
    left join {{ ref('fuel_months') }} as months on prices.date = months.date
)

select
    own.plant,
    own.fuel,
    own.date,
    coalesce(
        own.price,
        {{ six_places(divide(times('other.price', 'own_fuel.heating_value_kcal'), 'other_fuel.heating_value_kcal')) }}
    ) as price,
    coalesce('as_' || own.substitute, own.origin) as origin,
    case
        when own.substitute is null then own.lacks
        when other_fuel.fuel is null then format('coal is priced as {}, which fuels does not list', own.substitute)
        else format('coal is priced as {}, and {}', own.substitute, other.lacks)
    end as lacks,
    coalesce(own.file, other.file) as file,
    coalesce(own.line, other.line) as line
from own
left join {{ ref('plant_fuel_prices') }} as other
    on own.plant = other.plant and own.substitute = other.fuel and own.date = other.date
left join {{ source('inputs', 'fuels') }} as own_fuel on own.fuel = own_fuel.fuel
left join {{ source('inputs', 'fuels') }} as other_fuel on own.substitute = other_fuel.fuel
