with imports as (
    select
        flows.agent,
        flows.start,
        sum(flows.nominated_mwh) as mwh,
        sum(greatest({{ power('flows.mwh') }} - firm.backed_mw, 0)) as unbacked_mw
    from {{ ref('border_flows') }} as flows
    inner join {{ ref('firm_trade') }} as firm on flows.operation = firm.contract and flows.is_firm
    where flows.direction = 'import'
    group by flows.agent, flows.start
),

unbacked as (
    select
        agent,
        sum(contracted_mw - backed_mw) as mw
    from {{ ref('firm_trade') }}
    where direction = 'import'
    group by agent
),

by_interval as (
    select
        demand.agent,
        greatest(sum(demand.mw) * 0.25 - coalesce(imports.mwh, 0), 0) as mwh,
        max(demand.mw) - coalesce(imports.unbacked_mw, 0) as mw,
        first(demand.start order by demand.mw desc, demand.start asc) as start,
        {{ worst_quality('demand.quality') }} as quality
    from {{ ref('paid_demand') }} as demand
    left join imports on demand.agent = imports.agent and demand.interval_start = imports.start
    group by demand.agent, demand.interval_start, imports.mwh, imports.unbacked_mw
),

metered as (
    select
        by_interval.agent,
        sum(mwh) as mwh,
        max(by_interval.mw) as highest_mw,
        first(by_interval.start order by by_interval.mw desc, by_interval.start asc) as highest_at,
        {{ worst_quality('quality') }} as quality
    from by_interval
    group by by_interval.agent
)

select
    metered.agent,
    {{ six_places('metered.mwh') }} as paid_hours_mwh,
    {{ six_places('metered.highest_mw') }} as highest_mw,
    metered.highest_at,
    {{ six_places('declared.declared_mw - coalesce(unbacked.mw, 0)') }} as declared_mw,
    {{ six_places('greatest(metered.highest_mw, declared.declared_mw - coalesce(unbacked.mw, 0), 0)') }} as maximum_mw,
    metered.quality,
    declared.file,
    declared.line
from metered
left join {{ ref('declared_power') }} as declared on metered.agent = declared.agent
left join unbacked on metered.agent = unbacked.agent
