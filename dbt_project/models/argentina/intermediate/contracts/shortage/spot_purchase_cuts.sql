with cut_by_area as (
    select
        area,
        start,
        sum(mwh) as mwh
    from {{ ref('first_cuts') }}
    group by area, start
),

cut_by_agent as (
    select
        agent,
        start,
        contract is not null as is_seller,
        sum(mwh) as mwh
    from {{ ref('first_cuts') }}
    where reason <> 'spot_export'
    group by agent, start, is_seller
),

remaining as (
    select
        purchases.agent,
        purchases.start,
        purchases.area,
        roles.is_seller,
        greatest(if(roles.is_seller, purchases.seller_mwh, purchases.consumer_mwh) - coalesce(cut_by_agent.mwh, 0), 0)
            as purchase_mwh,
        deficits.mwh - coalesce(cut_by_area.mwh, 0) as deficit_mwh
    from {{ ref('shortage_purchases') }} as purchases
    cross join (values (false), (true)) as roles (is_seller)
    inner join {{ ref('deficits') }} as deficits
        on purchases.agent = deficits.agent and purchases.start = deficits.start
    left join cut_by_area on purchases.area = cut_by_area.area and purchases.start = cut_by_area.start
    left join cut_by_agent
        on
            purchases.agent = cut_by_agent.agent and purchases.start = cut_by_agent.start
            and roles.is_seller = cut_by_agent.is_seller
)

select
    agent,
    start,
    is_seller,
    {{ rationed('purchase_mwh', 'deficit_mwh', 'area, start', 'agent, is_seller') }} as mwh
from remaining
