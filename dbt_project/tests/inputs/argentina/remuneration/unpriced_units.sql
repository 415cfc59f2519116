select
    units.file,
    units.line,
    format(
        $$Res. 31/2020 has no {} for {}, of {} MW.$$, prices.parameter, units.unit, {{ figure('units.size_mw') }}
    ) as cause,
    $$Give that parameter a value in parameters.$$ as remedy
from {{ ref('regulated_units') }} as units
inner join {{ source('inputs', 'parameters_in_force') }} as prices
    on prices.parameter in ('base_price_' || units.price_class, 'peak_price_' || units.price_class)
where prices.value is null
