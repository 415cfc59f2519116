with own as (
    select
        agent,
        sum(firm_mw) as mw
    from {{ ref('unit_capacity') }}
    where not is_final
    group by agent
),

peaks as (
    select
        agent,
        sum(mw) as mw
    from {{ ref('peak_buyers') }}
    where {{ is_this_month('month') }}
    group by agent
)

select
    demand.agent,
    demand.node,
    demand.start,
    {{ part('greatest(demand.mwh, 0)', 'least(own.mw, peaks.mw)', 'peaks.mw') }} as mwh
from {{ ref('consumption') }} as demand
inner join own on demand.agent = own.agent and own.mw > 0
inner join peaks on demand.agent = peaks.agent
where demand.kind = 'distributor'
