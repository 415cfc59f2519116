select distinct
    week_start,
    {{ month_of('least(greatest(week_start + 3, ' ~ first_day() ~ '), ' ~ month('month_end') ~ ' - interval 1 day)') }}
        as month,
    {{ quarter_of('week_start + 3') }} as quarter
from {{ ref('days') }}
