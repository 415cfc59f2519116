-- One row per distributor with firm capacity of its own, and interval: its demand times that capacity over its peak,
-- which its units are taken to supply (ROME art. 12).
with own as (
    select
        agent,
        sum(firm_mw) as mw
    from {{ ref('unit_capacity') }}
    where not is_final
    group by agent
)

select
    demand.agent,
    demand.node,
    demand.start,
    {{ part('greatest(demand.mwh, 0)', 'least(own.mw, buyers.mw)', 'buyers.mw') }} as mwh
from {{ ref('consumption') }} as demand
inner join own on demand.agent = own.agent and own.mw > 0
inner join {{ ref('peak_buyers') }} as buyers on demand.agent = buyers.agent and {{ is_this_month('buyers.month') }}
where demand.kind = 'distributor'
