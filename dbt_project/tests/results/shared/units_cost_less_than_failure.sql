{{ config(severity='warn', meta={'table': 'area_dispatch'}) }}
with failing as (
    select distinct
        zones.zone,
        solved.start
    from {{ source('solved', 'area_dispatch') }} as solved
    inner join {{ source('solved', 'area_prices') }} as zones on solved.area = zones.area and solved.start = zones.start
    where solved.failure_mw > 0 and {{ is_solved_now() }}
),

idle as (
    select
        chosen.unit,
        chosen.start,
        chosen.mw,
        units.node,
        units.area,
        units.is_priced_at_node
    from ({{ chosen_output() }}) as chosen
    inner join {{ ref('dispatched_units') }} as units on chosen.unit = units.unit
    inner join {{ source('solved', 'area_prices') }} as zones on units.area = zones.area and chosen.start = zones.start
    inner join failing on zones.zone = failing.zone and chosen.start = failing.start
    inner join {{ ref('dispatch_limits') }} as limits on chosen.unit = limits.unit and chosen.start = limits.start
    where
        units.role in ('thermal', 'hydro', 'import')
        and limits.available_mw - chosen.mw - chosen.regulation_mw - chosen.operating_mw > 0.001
),

next_offers as (
    select
        idle.*,
        blocks.cost
    from idle
    inner join {{ ref('intervals') }} as intervals on idle.start = intervals.start
    inner join {{ ref('thermal_offers') }} as blocks
        on idle.unit = blocks.unit and intervals.date = blocks.date and intervals.band = blocks.band
    where blocks.up_to_mw > idle.mw
    union all
    select
        idle.*,
        offers.cost
    from idle
    inner join {{ ref('interval_offers') }} as offers on idle.unit = offers.unit and idle.start = offers.start
),

at_market as (
    select
        offers.unit,
        offers.start,
        min(if(
            offers.is_priced_at_node,
            {{ divide('offers.cost', times('factors.node_factor', 'solved.loss_factor')) }}, offers.cost
        )) as cost
    from next_offers as offers
    inner join {{ ref('given_factors') }} as factors on offers.node = factors.node and offers.start = factors.start
    inner join
        {{ source('solved', 'area_dispatch') }} as solved
        on offers.area = solved.area and offers.start = solved.start
    group by offers.unit, offers.start
),

-- Each idle unit, with the most expensive failure machine that still costs less than it does.
undercut as (
    select
        at_market.*,
        max(steps.step) as step,
        max(steps.cost) as failure_cost
    from at_market
    inner join {{ ref('failure_steps') }} as steps on steps.date = cast(at_market.start as date)
    where steps.cost < at_market.cost and steps.demand_share > 0
    group by at_market.unit, at_market.start, at_market.cost
)

select
    format(
        $$Load is left to failure machines in {} intervals, from {}, while units stand idle because they cost more than
        the parameter failure_{}_cost{}. {}, the cheapest of {}, costs {} a MWh at the Market, against {} in the
        market's currency. Check those costs and exchange_rates, or raise failure_{}_cost in parameters.$$,
        count(distinct start), {{ stamp('min(start)') }}, step, if(step = 4, $$, the last failure machine$$, ''),
        arg_min(unit, (cost, unit, start)), count(distinct unit), {{ figure('min(cost)') }},
        {{ figure('arg_min(failure_cost, (cost, unit, start))') }}, step
    ) as message
from undercut
group by step
