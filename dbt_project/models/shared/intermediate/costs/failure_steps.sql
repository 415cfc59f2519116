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
