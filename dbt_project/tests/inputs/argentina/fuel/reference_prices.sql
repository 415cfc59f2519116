select
    burned.file,
    min(burned.line) as line,
    format(
        'The plant {} has no reference price for {} on {}: {}.',
        prices.plant, prices.fuel, min(prices.date), arg_min(prices.lacks, prices.date)
    ) as cause,
    'Complete that table, or give the price in fuel_prices (Anexo 13 §5).' as remedy
from {{ ref('reference_prices') }} as prices
inner join {{ source('inputs', 'units') }} as units on prices.plant = units.plant
inner join {{ source('inputs', 'unit_fuels') }} as burned on units.unit = burned.unit and prices.fuel = burned.fuel
where prices.price is null and units.technology in {{ thermal_technologies() }} and {{ is_dispatched() }}
group by burned.file, prices.plant, prices.fuel
