select
    hours.start,
    hours.date,
    hours.hour,
    hours.band,
    hours.day_type,
    hours.typical_day,
    {{ week_of('hours.date') }} as week_start,
    {{ month_of('hours.date') }} as month,
    {{ quarter_of('hours.date') }} as quarter,
    paid.hour is not null as is_paid
from {{ ref('hours') }} as hours
left join {{ ref('season_paid_hours') }} as paid
    on {{ month_of('hours.date') }} = paid.month and hours.typical_day = paid.day_type and hours.hour = paid.hour
