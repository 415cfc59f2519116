with wanted as (
    select
        units.plant,
        unnest(if(burned.fuel = 'coal', ['coal', 'gas', 'fuel_oil'], [burned.fuel])) as fuel
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join {{ source('inputs', 'units') }} as units on burned.unit = units.unit
),

daily as (
    select distinct
        wanted.plant,
        wanted.fuel,
        months.date,
        months.fuel_month
    from wanted
    cross join {{ ref('fuel_months') }} as months
),

parts as (
    select
        daily.plant,
        daily.fuel,
        daily.date,
        given.price as given_price,
        given.file,
        given.line,
        la_plata.price_usd as la_plata_usd,
        la_plata.lacks,
        {{ freight('daily.fuel_month') }} as freight_usd,
        rates.rate
    from daily
    left join {{ source('inputs', 'fuel_prices') }} as given
        on
            daily.plant = given.plant and daily.fuel = given.fuel and daily.date >= given.valid_from
            and (daily.date < given.valid_to or daily.fuel = 'nuclear')
    left join {{ ref('la_plata_prices') }} as la_plata
        on daily.fuel = la_plata.fuel and daily.fuel_month = la_plata.fuel_month
    left join {{ source('inputs', 'freights') }} as freights
        on daily.plant = freights.plant and daily.fuel = freights.fuel
    left join {{ source('inputs', 'default_freights') }} as defaults
        on upper(strip_accents(daily.plant)) = defaults.plant and daily.fuel = defaults.fuel
    left join {{ ref('daily_exchange_rates') }} as rates on daily.date = rates.date
    qualify row_number() over (partition by daily.plant, daily.fuel, daily.date order by given.valid_from desc) = 1
)

select
    plant,
    fuel,
    date,
    coalesce(given_price, {{ six_places(scaled('(la_plata_usd + freight_usd)', 'rate')) }}) as price,
    if(given_price is null, 'la_plata', 'given') as origin,
    case
        when given_price is not null then null
        when fuel not in ('gas_oil', 'fuel_oil') then format('fuel_prices gives none for {}', fuel)
        when lacks is not null then lacks
        when freight_usd is null then format('freights gives none for {}', fuel)
        when rate is null then 'exchange_rates does not cover that day'
    end as lacks,
    file,
    line
from parts
