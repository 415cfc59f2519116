select
    step,
    depth - lag(depth, 1, 0) over (order by step) as demand_share,
    {{ six_places(times('cost_usd', setting('dollar'))) }} as cost
from ({{ failure_machines() }})
