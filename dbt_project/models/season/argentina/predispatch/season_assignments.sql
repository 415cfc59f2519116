-- One row per unit, week and reserve that the mean predispatch assigns. A hydro unit is held to all that it offered
-- (Anexo 37 §8.2; Anexo 39 §5.1).
select distinct
    planned.unit,
    planned.week_start,
    planned.service,
    least(planned.mw, weekly.offered_mw) as mw,
    if(planned.service = 'medium_term' and weekly.role <> 'thermal', weekly.offered_mw, null) as offered_mw
from {{ source('solved', 'planned_reserves') }} as planned
inner join {{ ref('weekly_units') }} as weekly on planned.unit = weekly.unit and planned.week_start = weekly.week_start
