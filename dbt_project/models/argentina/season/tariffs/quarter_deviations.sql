select
    agent,
    {{ cents('sum(amount)') }} as amount
from (
    select
        agent,
        amount
    from {{ source('inputs', 'recorded_deviations') }}
    union all
    select
        agent,
        amount
    from {{ source('inputs', 'carried_deviations') }}
)
group by agent
