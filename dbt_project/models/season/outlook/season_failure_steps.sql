-- One row per failure machine: the part of demand that it may take, and its cost (Anexo 5 §4).
select
    step,
    depth - lag(depth, 1, 0) over (order by step) as demand_share,
    {{ six_places(times('cost_usd', setting('dollar'))) }} as cost
from ({{ failure_machines() }})
