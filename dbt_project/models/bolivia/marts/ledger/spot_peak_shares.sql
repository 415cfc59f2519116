with spare as (
    select
        agent,
        sum(mw) as mw
    from (
        select
            agent,
            firm_mw as mw
        from {{ ref('unit_capacity') }}
        where not is_final
        union all
        select
            agents.agent,
            if(agents.agent = deals.seller, -deals.mw, deals.mw) as mw
        from {{ ref('peak_contracts') }} as deals
        inner join {{ source('inputs', 'agents') }} as agents on agents.agent in (deals.seller, deals.buyer)
        where {{ is_this_month('deals.month') }} and agents.kind = 'generator'
    )
    where agent in (select units.agent from {{ source('inputs', 'units') }} as units)
    group by agent
    having sum(mw) > 0
),

bought as (
    select sum(greatest(-quantity, 0)) as mw from {{ ref('peak_purchase') }}
)

select
    spare.agent,
    {{ six_places('spare.mw') }} as spare_mw,
    {{ apportioned('bought.mw', 'spare.mw', 'bought.mw', 'spare.agent') }} as mw
from spare
cross join bought
