select distinct
    planned.unit,
    planned.week_start,
    planned.service,
    least(planned.mw, weekly.offered_mw) as mw,
    if(planned.service = 'medium_term' and weekly.role <> 'thermal', weekly.offered_mw, null) as offered_mw
from {{ source('solved', 'planned_reserves') }} as planned
inner join {{ ref('weekly_units') }} as weekly on planned.unit = weekly.unit and planned.week_start = weekly.week_start
