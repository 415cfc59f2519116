with wanted as (
    select distinct
        units.plant,
        burned.fuel,
        weeks.month
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join {{ source('inputs', 'units') }} as units on burned.unit = units.unit
    cross join {{ ref('season_weeks') }} as weeks
),

known as (
    select
        plant,
        fuel,
        month as since,
        month as until,
        price
    from {{ source('inputs', 'recorded_fuel_prices') }}
    union all
    select
        plant,
        fuel,
        valid_from as since,
        valid_to - interval 1 day as until,
        price
    from {{ source('inputs', 'fuel_prices') }}
    where valid_from < {{ month('month_end') }}
),

latest as (
    select
        wanted.plant,
        wanted.fuel,
        wanted.month,
        coalesce(
            first(known.price order by known.until desc, known.price asc)
            filter (where known.since <= wanted.month + 14),
            first(known.price order by known.since)
        ) as price
    from wanted
    inner join known on wanted.plant = known.plant and wanted.fuel = known.fuel
    group by wanted.plant, wanted.fuel, wanted.month
),

parts as (
    select
        wanted.*,
        given.price as given_price,
        {% set delivered_usd %}(futures.seasonal_usd + {{ freight('wanted.month') }}){% endset %}
        {{ scaled(delivered_usd, setting('dollar')) }} as future_price,
        latest.price as latest_price
    from wanted
    left join {{ source('inputs', 'fuel_prices') }} as given
        on wanted.plant = given.plant and wanted.fuel = given.fuel and {{ within('wanted.month + 14', 'given') }}
    left join {{ ref('future_fuel_prices') }} as futures on wanted.fuel = futures.fuel and wanted.month = futures.month
    left join
        {{ source('inputs', 'freights') }} as freights
        on wanted.plant = freights.plant and wanted.fuel = freights.fuel
    left join
        {{ source('inputs', 'default_freights') }} as defaults
        on upper(strip_accents(wanted.plant)) = defaults.plant and wanted.fuel = defaults.fuel
    left join latest on wanted.plant = latest.plant and wanted.fuel = latest.fuel and wanted.month = latest.month
)

select
    plant,
    fuel,
    month,
    {{ six_places('coalesce(given_price, future_price, latest_price)') }} as price,
    case when given_price is not null then 'given' when future_price is not null then 'futures' else 'latest' end
        as origin
from parts
