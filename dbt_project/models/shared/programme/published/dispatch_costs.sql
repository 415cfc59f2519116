{{ with_schedule_costs() }}

select
    start,
    {{ cents('sum(cost)') }} as cost
from costs
group by start
