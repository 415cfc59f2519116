select
    steps.unit,
    units.technology,
    steps.start,
    if(steps.is_on, 'start', 'stop') as switch,
    if(steps.is_on, steps.start - to_minutes(cast(units.start_minutes as integer)), null) as order_by
from ({{ unit_steps() }}) as steps
inner join {{ source('inputs', 'units') }} as units on steps.unit = units.unit
where steps.is_on <> steps.was_on and units.technology in {{ thermal_technologies() }}
