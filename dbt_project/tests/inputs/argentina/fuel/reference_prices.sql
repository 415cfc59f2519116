{% set lacks = 'arg_min(prices.lacks, prices.date)' %}
{% set as_coal = "'^coal is priced as ([^,]+), and '" %}
{% set reason = in_words('regexp_replace(' ~ lacks ~ ', ' ~ as_coal ~ ", '')", [
    '$$fuel_prices gives none for {}$$', '$$freights gives none for {}$$', '$$fuel_quotes lacks {} from {} to {}$$',
    '$$fuels gives no sea_freight for {}$$', '$$exchange_rates does not cover that day$$',
    '$$coal is priced as {}, which fuels does not list$$',
]) %}

select
    burned.file,
    min(burned.line) as line,
    format(
        $$The plant {} has no reference price for {} on {}: {}.$$,
        prices.plant, prices.fuel, min(prices.date),
        format(
            if(regexp_matches({{ lacks }}, {{ as_coal }}), $$coal is priced as {0}, and {1}$$, '{1}'),
            regexp_extract({{ lacks }}, {{ as_coal }}, 1), {{ reason }}
        )
    ) as cause,
    $$Complete that table, or give the price in fuel_prices (Anexo 13 §5).$$ as remedy
from {{ ref('reference_prices') }} as prices
inner join {{ source('inputs', 'units') }} as units on prices.plant = units.plant
inner join {{ source('inputs', 'unit_fuels') }} as burned on units.unit = burned.unit and prices.fuel = burned.fuel
where prices.price is null and units.technology in {{ thermal_technologies() }} and {{ is_dispatched() }}
group by burned.file, prices.plant, prices.fuel
