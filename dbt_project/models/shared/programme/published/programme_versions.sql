select
    intervals.start,
    intervals.finish,
    earlier.revision,
    if(earlier.start is null, {{ programme_span('redispatch_from') }}, earlier.redispatch_from) as redispatch_from
from {{ ref('intervals') }} as intervals
left join {{ source('inputs', 'in_force_intervals') }} as earlier on intervals.start = earlier.start
where {{ is_published('intervals.start') }}
