with months as (
    select
        demand.agent,
        demand.month,
        sum(demand.mw * demand.days) as mwh,
        sum(if(paid.hour is null, 0, demand.mw * demand.days)) as paid_mwh,
        max(if(paid.hour is null, 0, demand.mw)) as peak_mw
    from {{ ref('typical_forecast') }} as demand
    left join
        {{ ref('season_paid_hours') }} as paid
        on demand.month = paid.month and demand.day_type = paid.day_type and demand.hour = paid.hour
    group by demand.agent, demand.month
),

trades as (
    select
        agent,
        month,
        sum(if(direction = 'import', paid_mwh, 0)) as imported_mwh,
        sum(if(direction = 'import', firm_mw - backed_mw, 0)) as unbacked_mw,
        sum(if(direction = 'export', backed_mw, 0)) as exported_mw
    from (
        select
            contracts.contract,
            contracts.agent,
            contracts.direction,
            hours.month,
            sum(if(hours.is_paid, contracts.mwh, 0)) as paid_mwh,
            max(contracts.firm_mw) as firm_mw,
            max(contracts.backed_mw) as backed_mw
        from {{ ref('forecast_contracts') }} as contracts
        inner join {{ ref('season_hours') }} as hours on contracts.start = hours.start
        where contracts.direction is not null
        group by all
    )
    group by agent, month
),

monthly as (
    select
        agents.agent,
        agents.kind,
        agents.node,
        {{ quarter_of('coalesce(months.month, trades.month)') }} as quarter,
        coalesce(months.mwh, 0) as mwh,
        greatest(months.paid_mwh - coalesce(trades.imported_mwh, 0), 0) as paid_mwh,
        greatest(declared.declared_mw, months.peak_mw, 0) as power_mw,
        greatest(power_mw - coalesce(trades.unbacked_mw, 0), 0) as maximum_mw,
        coalesce(trades.exported_mw, 0) as exported_mw,
        coalesce(users.mw > 0, false) as is_interruptible,
        coalesce(users.ten_minute_mw > 0, false) as gives_ten_minute,
        coalesce(users.twenty_minute_mw > 0, false) or gives_ten_minute as gives_cold
    from months
    full join trades on months.agent = trades.agent and months.month = trades.month
    inner join {{ source('inputs', 'agents') }} as agents on agents.agent = coalesce(months.agent, trades.agent)
    left join
        {{ source('inputs', 'agent_months') }} as declared
        on months.agent = declared.agent and months.month = declared.month
    left join
        {{ source('inputs', 'interruptible_power') }} as users
        on months.agent = users.agent and {{ within('months.month', 'users') }}
    where agents.kind <> 'non_agent'
)

select
    monthly.agent,
    monthly.quarter,
    monthly.kind = 'distributor' as is_distributor,
    monthly.node,
    {% for name, value in [
        ('demand_mwh', 'monthly.mwh'), ('paid_mwh', 'monthly.paid_mwh'),
        ('weighted_mw', times('monthly.power_mw', 'nodes.adaptation_factor')),
        ('ten_minute_mw', 'if(monthly.gives_ten_minute, 0, monthly.maximum_mw) + monthly.exported_mw'),
        ('cold_mw', 'if(monthly.gives_cold, 0, monthly.maximum_mw) + monthly.exported_mw'),
        ('contingent_mw', 'if(monthly.is_interruptible, 0, monthly.maximum_mw)'),
    ] %}
    {% set total %}sum({{ value }}){% endset %}
    {{ six_places(total) }} as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from monthly
inner join {{ ref('season_quarters') }} as quarters on monthly.quarter = quarters.quarter
inner join {{ source('inputs', 'nodes') }} as nodes on monthly.node = nodes.node
group by monthly.agent, monthly.quarter, monthly.kind, monthly.node
