-- One row per day and failure machine: the part of demand that it may take, and its cost (Anexo 5 §4). Each also
-- has that day's cost of water that cannot be stored (Anexo 26 §3.1).
with steps as (
    {{ failure_machines() }}
)

select
    rates.date,
    steps.step,
    steps.depth,
    steps.depth - lag(steps.depth, 1, 0) over (partition by rates.date order by steps.step) as demand_share,
    {{ six_places(times('steps.cost_usd', required('rates.rate', 'an exchange rate'))) }} as cost,
    {{ six_places(times(parameter('hydro_upkeep_cost'), 'rates.rate')) }} as upkeep_cost
from steps
cross join {{ ref('daily_exchange_rates') }} as rates
where {{ is_dispatched() }}
