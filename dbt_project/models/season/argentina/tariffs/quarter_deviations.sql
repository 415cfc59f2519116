-- One row per distributor that has one: APTRIPL, from the months four to two before the quarter, with any that the
-- season before could not price (§2.4.4).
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
