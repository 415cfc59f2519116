with costs as (
    select unit from {{ ref('predispatch_costs') }}
    where cost is not null
),

uncosted as (
    select
        units.file,
        units.line,
        units.unit
    from {{ source('inputs', 'units') }} as units
    anti join
        costs
        on units.unit = costs.unit
    where units.technology in {{ thermal_technologies() }}
),

futures as (
    select
        min(file) as file,
        min(line) as line,
        strftime(month, '%Y-%m') as since,
        count(*) filter (where product <> 'fuel_oil') as products
    from {{ source('inputs', 'fuel_futures') }}
    group by month
),

elapsed as (
    select
        min(file) as file,
        null as line,
        bool_or(product = 'fuel_oil' and month < {{ first_day() }}) as is_known
    from {{ source('inputs', 'fuel_futures') }}
),

liquids as (
    select distinct
        fuels.file,
        fuels.line,
        fuels.fuel
    from {{ ref('future_fuel_prices') }} as prices
    inner join {{ source('inputs', 'fuels') }} as fuels on prices.fuel = fuels.fuel
    where prices.la_plata_usd is null and prices.new_york_usd is not null
),

units as (
    select
        spans.*,
        units.technology,
        units.capacity_mw
    from {{ source('inputs', 'availability_offers') }} as spans
    inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
)

{{ problems(
    'uncosted', 'true',
    '$${} has no cost: none is on record, and none of its fuels has a price.$$', 'unit',
    '$$List its fuels in unit_fuels, and price one in fuel_prices.$$'
) }}
union all
{{ problems(
    'futures', 'products < 2',
    '$${} lacks the price of crude or of gas oil.$$', 'since',
    '$$Give both for every month that is listed (Anexo 13 §5.2.2).$$'
) }}
union all
{{ problems(
    'elapsed', 'not is_known',
    '$$No month before the quarter has a price of {}.$$', "'fuel_oil'",
    "$$Give the last elapsed month's prices of all three products.$$"
) }}
union all
{{ problems(
    'liquids', 'true',
    '$${} is imported, and has no sea_freight.$$', 'fuel',
    '$$Give it in fuels (Anexo 13 §5.2.1).$$'
) }}
union all
{{ problems(
    'units', 'mw > capacity_mw or technology not in ' ~ reserve_technologies(),
    '$${} offers more than its capacity, or is neither thermal nor hydro.$$', 'unit',
    '$$Correct the offer, or remove it.$$'
) }}
union all
{{ problems(
    source('inputs', 'unit_outlook'), 'unit in (select unit from ' ~ source('inputs', 'unit_reservoirs') ~ ')',
    '$${} has a reservoir, so its output is simulated.$$', 'unit',
    '$$Remove it.$$'
) }}
union all
{{ problems(
    source('inputs', 'unit_reservoirs'), 'unit in (select unit from ' ~ source('inputs', 'units') ~ ' where technology in ' ~ thermal_technologies()
    ~ ' or (pump_mw > 0 and coalesce(pump_mwh_per_hm3, 0) < mwh_per_hm3))',
    '$${} is thermal, or would pump for less than it generates.$$', 'unit',
    '$$Remove it, or give a pump_mwh_per_hm3 as high as its mwh_per_hm3.$$'
) }}
union all
{{ problems(
    source('inputs', 'border_offers'), "direction = 'import' and price is null",
    '$$The import {} has no price.$$', 'offer',
    '$$Give one.$$'
) }}
