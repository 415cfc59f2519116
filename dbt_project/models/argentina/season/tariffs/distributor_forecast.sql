with contracted as (
    select
        agent,
        start,
        sum(mwh) as mwh,
        sum(if(is_in_tariffs, mwh, 0)) as passed_mwh
    from {{ ref('forecast_contracts') }}
    where direction is distinct from 'export'
    group by agent, start
),

factors as (
    select
        agents.agent,
        factors.week_start,
        factors.band,
        {{ divide(sum_of_products('factors.node_factor', 'coalesce(points.mwh, 1)'), 'sum(coalesce(points.mwh, 1))') }}
            as node_factor
    from {{ source('inputs', 'agents') }} as agents
    inner join {{ source('inputs', 'agents') }} as hosts
        on hosts.agent = if(
            agents.agent in (select listed.agent from {{ source('inputs', 'delivery_points') }} as listed),
            agents.agent,
            coalesce(agents.behind, agents.agent)
        )
    left join {{ source('inputs', 'delivery_points') }} as points on hosts.agent = points.agent
    inner join {{ ref('weekly_factors') }} as factors on coalesce(points.node, hosts.node) = factors.node
    where agents.kind = 'distributor'
    group by agents.agent, factors.week_start, factors.band
)

select
    demand.agent,
    hours.quarter,
    hours.band,
    {{ six_places('sum(demand.mw)') }} as demand_mwh,
    {{ six_places('sum(greatest(demand.mw - coalesce(contracted.mwh, 0), 0))') }} as seasonal_mwh,
    {{ six_places('sum(coalesce(contracted.passed_mwh, 0))') }} as passed_mwh,
    {{ six_places("sum(if(hours.day_type = 'working', coalesce(contracted.passed_mwh, 0), 0))") }}
        as passed_working_mwh,
    {% set weighted_factor %}
        if(
            demand_mwh = 0,
            {{ mean('factors.node_factor') }},
            {{ divide(sum_of_products('factors.node_factor', 'demand.mw'), 'demand_mwh') }}
        )
    {% endset %}
    {{ six_places(weighted_factor) }} as node_factor
from {{ ref('season_hours') }} as hours
inner join {{ ref('season_quarters') }} as quarters on hours.quarter = quarters.quarter
inner join
    {{ ref('typical_forecast') }} as demand
    on hours.month = demand.month and hours.typical_day = demand.day_type and hours.hour = demand.hour
inner join
    factors
    on demand.agent = factors.agent and hours.week_start = factors.week_start and hours.band = factors.band
left join contracted on demand.agent = contracted.agent and hours.start = contracted.start
group by demand.agent, hours.quarter, hours.band
