-- One row per hour and dispatched unit that is not thermal: its water value, already at the Market (Anexo 22 §3).
-- A unit with only an energy limit costs nothing.
select
    units.unit,
    hours.start,
    if(units.has_water_value, {{ required('water.value', 'a water value') }}, 0) as cost
from {{ ref('dispatched_units') }} as units
cross join {{ ref('hours') }} as hours
left join {{ source('inputs', 'water_values') }} as water
    on units.unit = water.unit and {{ within('hours.start', 'water') }}
where not units.is_thermal
