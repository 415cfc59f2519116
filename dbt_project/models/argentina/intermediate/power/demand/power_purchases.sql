with kinds as (
    select unnest(list_concat(
        ['dispatched_power', 'ten_minute', 'cold', 'contingent', 'services'],
        if({{ in_force('ar-2002') }}, ['four_hour', 'reliability'], [])
    )) as kind
),

areas as (
    select distinct
        area,
        charged_area
    from {{ ref('dispatch_zones') }}
),

exports as (
    select
        agent,
        sum(backed_mw) as mw
    from {{ ref('firm_trade') }}
    where direction = 'export' and backed_mw > 0 and {{ has_power_charges() }}
    group by agent
),

bought as (
    select
        demand.agent,
        kinds.kind,
        demand.quality,
        if(kinds.kind = 'dispatched_power', demand.paid_hours_mwh, demand.maximum_mw) as quantity,
        users.agent is not null and case
            when kinds.kind in ('dispatched_power', 'services') then false
            when kinds.kind = 'ten_minute' then users.ten_minute_mw > 0
            when kinds.kind = 'cold' then users.cold_mw > 0
            else true
        end as is_spared
    from {{ ref('power_demand') }} as demand
    cross join kinds
    left join
        {{ ref('interruptible_days') }} as users
        on demand.agent = users.agent and {{ is_this_month('users.date') }}
    union all by name
    select
        exports.agent,
        if(kinds.kind = 'contingent', 'export_contingent', kinds.kind) as kind,
        exports.mw as quantity,
        false as is_spared,
        true as is_export
    from exports
    inner join kinds on kinds.kind not in ('dispatched_power', 'services')
)

select
    bought.agent,
    bought.kind,
    coalesce(bought.is_export, false) as is_export,
    agents.node,
    node_areas.area,
    areas.charged_area,
    {{ six_places('bought.quantity') }} as quantity,
    nodes.adaptation_factor,
    bought.is_spared,
    agents.kind = 'distributor' and {{ has_seasonal_power_prices() }} as is_seasonal,
    bought.quality
from bought
inner join {{ source('inputs', 'agents') }} as agents on bought.agent = agents.agent
inner join {{ source('inputs', 'nodes') }} as nodes on agents.node = nodes.node
inner join {{ ref('node_areas') }} as node_areas on agents.node = node_areas.node
inner join areas on node_areas.area = areas.area
where bought.quantity > 0
