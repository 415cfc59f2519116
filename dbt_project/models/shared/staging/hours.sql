select
    days.date + to_hours(clock.hour) as start,
    days.date,
    clock.hour,
    case
        when {{ in_cycle('clock.hour', parameter('peak_first_hour'), parameter('valley_first_hour')) }} then 'peak'
        when {{ in_cycle('clock.hour', parameter('valley_first_hour'), parameter('rest_first_hour')) }} then 'valley'
        else 'rest'
    end as band,
    days.day_type,
    days.typical_day
from {{ ref('days') }} as days
cross join range(24) as clock (hour)
