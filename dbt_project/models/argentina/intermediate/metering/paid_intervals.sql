select intervals.start, {{ six_places(times(parameter('power_price'), 'rates.rate')) }} as price
from {{ ref('intervals') }} as intervals
inner join {{ ref('hours') }} as hours on date_trunc('hour', intervals.start) = hours.start
inner join {{ ref('paid_hours') }} as paid on hours.typical_day = paid.day_type and hours.hour = paid.hour
left join {{ ref('daily_exchange_rates') }} as rates on intervals.date = rates.date
