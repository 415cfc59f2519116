select
    units.unit,
    intervals.start,
    needs.share,
    conditions.capacity_mw as rated_mw
from {{ source('inputs', 'units') }} as units
cross join {{ ref('intervals') }} as intervals
left join {{ ref('unit_conditions') }} as conditions
    on units.unit = conditions.unit and date_trunc('hour', intervals.start) = conditions.start
left join
    {{ source('inputs', 'reserve_requirements') }} as needs
    on needs.service = 'primary' and {{ within('intervals.start', 'needs') }}
where units.technology in {{ reserve_technologies() }}
