select
    output.unit,
    output.start,
    {{ six_places(times(energy_of('output.mw'), 'conditions.heat_rate_100')) }} as mmbtu
from {{ source('solved', 'dispatch') }} as output
inner join {{ ref('unit_conditions') }} as conditions
    on output.unit = conditions.unit and date_trunc('hour', output.start) = conditions.start
where output.mw > 0
