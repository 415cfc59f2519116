select
    hours.start + to_minutes(clock.minutes) as start,
    hours.start + to_minutes(clock.minutes + {{ interval_minutes() }}) as finish,
    row_number() over (order by hours.start, clock.minutes) - 1 as number,
    hours.date,
    hours.band,
    hours.day_type
from {{ ref('hours') }} as hours
inner join range(0, 60, 15) as clock (minutes) on clock.minutes % {{ interval_minutes() }} = 0
