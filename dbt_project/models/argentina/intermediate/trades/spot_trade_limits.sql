with flows as (
    select
        flows.*,
        nodes.area,
        {{ power('flows.mwh') }} as mw
    from {{ ref('border_flows') }} as flows
    inner join {{ ref('node_areas') }} as nodes on flows.node = nodes.node
    where not flows.is_firm and flows.mwh > 0 and {{ is_dispatched() }}
),

spilled as (
    select
        start,
        curtailed_mw as mw
    from {{ source('solved', 'area_dispatch') }}
    union all
    select
        levels.start,
        {{ power(times('levels.spill', 'max(turbines.mwh_per_hm3)')) }} as mw
    from {{ source('solved', 'store_levels') }} as levels
    inner join
        {{ source('inputs', 'unit_reservoirs') }} as turbines
        on levels.store = {{ reservoir_store('turbines.reservoir') }}
    where levels.spill > 0
    group by levels.store, levels.start, levels.spill
),

idle as (
    select
        chosen.start,
        limits.available_mw - chosen.mw - chosen.regulation_mw - chosen.operating_mw as mw
    from {{ source('solved', 'dispatch') }} as chosen
    inner join {{ ref('dispatched_units') }} as units on chosen.unit = units.unit
    inner join {{ ref('dispatch_limits') }} as limits on chosen.unit = limits.unit and chosen.start = limits.start
    inner join {{ ref('intervals') }} as intervals on chosen.start = intervals.start
    inner join {{ ref('prices') }} as prices on units.node = prices.node and chosen.start = prices.start
    inner join {{ ref('thermal_offers') }} as offers
        on chosen.unit = offers.unit and intervals.date = offers.date and intervals.band = offers.band
    where
        offers.is_cheapest and offers.up_to_mw = units.capacity_mw
        and chosen.start in (
            select flows.start from flows
            where flows.direction = 'export'
        )
        and offers.cost > {{ times('prices.marginal_cost', one_plus(parameter('export_cost_margin'))) }}
),

surplus as (
    select
        start,
        mw,
        true as is_spill
    from spilled
    union all
    select
        start,
        mw,
        false as is_spill
    from idle
),

surpluses as (
    select
        start,
        sum(mw) as mw,
        sum(if(is_spill, mw, 0)) as spilled_mw
    from surplus
    group by start
),

exports as (
    select
        flows.agent,
        flows.operation,
        flows.start,
        {{ sum_over('flows.mw', 'flows.start') }} as mw,
        surpluses.mw as surplus_mw
    from flows
    inner join surpluses on flows.start = surpluses.start
    where flows.direction = 'export'
),

worst as (
    select * from exports
    qualify row_number() over (partition by operation order by mw - surplus_mw desc, start asc) = 1
),

imports as (
    select
        flows.agent,
        flows.operation,
        count(*) filter (
            where surpluses.spilled_mw > 0 or exists (
                select 1 from {{ source('solved', 'link_flows') }} as links
                where
                    links.start = flows.start
                    and links.is_congested
                    and flows.area = if(links.mw > 0, links.from_area, links.to_area)
            )
        ) as intervals
    from flows
    inner join surpluses on flows.start = surpluses.start
    where flows.direction = 'import'
    group by flows.agent, flows.operation
)

{% set subject %}concat_ws(' ', operation, {{ stamp('start') }}){% endset %}
select
    {{ requirement('exportable_surplus', 'Anexo 30 §6.3.3', 'mw', 'at most', 'surplus_mw', 'MW', subject=subject) }}
from worst
union all
select
    {{ requirement(
        'import_with_spill', 'Anexo 30 §6.3.3', 'intervals', 'at most', 0, 'count', subject='operation'
    ) }}
from imports
