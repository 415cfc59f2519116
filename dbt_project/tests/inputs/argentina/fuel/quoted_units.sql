select
    fuels.file,
    fuels.line,
    format($${} is priced from La Plata by the {}, but its unit here is {}.$$, fuels.fuel, quoted.unit, fuels.unit)
        as cause,
    format($$Give its unit as {0}, and its heating value per {0}.$$, quoted.unit) as remedy
from {{ source('inputs', 'fuels') }} as fuels
inner join (
    values
    ('gas_oil', 'm3', 'm ?\^?[3³]|metros? c[uú]bicos?|cubic met(re|er)s?'),
    ('fuel_oil', 't', 't|tn|tons?|tonnes?|toneladas?')
) as quoted (fuel, unit, spellings) on fuels.fuel = quoted.fuel
where
    not regexp_full_match(rtrim(lower(fuels.unit), '.'), quoted.spellings)
    and fuels.fuel in (
        select prices.fuel from {{ ref('plant_fuel_prices') }} as prices
        where prices.origin = 'la_plata' and prices.price is not null
    )
