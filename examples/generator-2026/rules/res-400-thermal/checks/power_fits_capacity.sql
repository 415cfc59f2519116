select
    available.file,
    available.line,
    format(
        '{} has {} MW available, above its capacity of {} MW.',
        units.unit, {{ figure('available.mw') }}, {{ figure('units.capacity_mw') }}
    ) as cause,
    'Correct one of them.' as remedy
from {{ source('inputs', 'power_available') }} as available
inner join {{ source('inputs', 'units') }} as units on available.unit = units.unit
where available.mw > units.capacity_mw
