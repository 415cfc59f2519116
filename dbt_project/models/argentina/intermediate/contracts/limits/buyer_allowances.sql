with demand as (
    select
        agent,
        sum(expected_mwh) as mwh
    from {{ ref('agent_demand') }}
    group by agent
),

sales as (
    select
        seller,
        start,
        mwh
    from {{ ref('expected_curves') }}
    union all
    select
        seller,
        start,
        contracted_mwh as mwh
    from {{ ref('reserve_deliveries') }}
    where {{ in_force('ar-2002') }}
),

sales_by_interval as (
    select
        seller,
        start,
        {{ power('sum(mwh)') }} as mw
    from sales
    group by seller, start
),

sold as (
    select
        seller,
        max(mw) as peak_mw
    from sales_by_interval
    group by seller
)

select
    agents.agent,
    agents.kind,
    agents.category,
    demand.mwh as demand_mwh,
    declared.declared_mw,
    coalesce(sold.peak_mw, 0) as sold_mw,
    case
        when agents.kind <> 'self_generator' then 1
        when sold.seller is not null then 0
        else {{ parameter('self_generator_share') }}
    end as open_share
from {{ source('inputs', 'agents') }} as agents
left join demand on agents.agent = demand.agent
left join sold on agents.agent = sold.seller
left join {{ ref('declared_power') }} as declared on agents.agent = declared.agent and declared.stated_mw is not null
where agents.kind <> 'foreign' and {{ is_given('contracts') }}
