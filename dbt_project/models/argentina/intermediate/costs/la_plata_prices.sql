{% set share = parameter('fuel_oil_low_sulphur_share') %}
with products as (
    select
        months.fuel_month,
        months.first_quote,
        months.last_quote,
        max(quoted.price_usd) filter (where quoted.product = 'gas_oil') as gas_oil,
        max(quoted.price_usd) filter (where quoted.product = 'fuel_oil_1.0') as low_sulphur,
        max(quoted.price_usd) filter (where quoted.product = 'fuel_oil_2.2') as high_sulphur
    from {{ ref('fuel_months') }} as months
    left join {{ ref('new_york_prices') }} as quoted on months.fuel_month = quoted.fuel_month
    group by months.fuel_month, months.first_quote, months.last_quote
),

liquids as (
    select
        fuel_month,
        first_quote,
        last_quote,
        'gas_oil' as fuel,
        gas_oil as new_york_usd
    from products
    union all
    select
        fuel_month,
        first_quote,
        last_quote,
        'fuel_oil' as fuel,
        high_sulphur + {{ scaled('(low_sulphur - high_sulphur)', share) }} as new_york_usd
    from products
)

select
    liquids.fuel_month,
    liquids.fuel,
    liquids.new_york_usd,
    {{ is_imported('liquids.fuel', 'liquids.fuel_month') }} as is_imported,
    {{ la_plata_price('liquids.fuel', 'liquids.fuel_month', 'liquids.new_york_usd', 'fuels.sea_freight') }}
        as price_usd,
    case
        when liquids.new_york_usd is null
            then format('fuel_quotes lacks {} from {} to {}', liquids.fuel, liquids.first_quote, liquids.last_quote)
        when {{ is_imported('liquids.fuel', 'liquids.fuel_month') }} and fuels.sea_freight is null
            then format('fuels gives no sea_freight for {}', liquids.fuel)
    end as lacks
from liquids
left join {{ source('inputs', 'fuels') }} as fuels on liquids.fuel = fuels.fuel
