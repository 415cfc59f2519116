select
    conditions.unit,
    'declared' as fuel,
    conditions.date,
    conditions.band,
    units.capacity_mw as up_to_mw,
    {{ six_places(mean('conditions.full_cost')) }} as cost,
    {{ six_places('null') }} as declared_cost,
    {{ six_places('null') }} as cap
from {{ ref('unit_conditions') }} as conditions
inner join {{ source('inputs', 'units') }} as units on conditions.unit = units.unit
group by conditions.unit, conditions.date, conditions.band, units.capacity_mw
