{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{% set minutes =
    "date_diff('minute', greatest(intervals.start, calls.valid_from), least(intervals.finish, calls.valid_to))"
%}
with called as (
    select
        calls.unit,
        intervals.start,
        {{ six_places(divide('sum(' ~ times('calls.mw', minutes) ~ ')', interval_minutes())) }} as mw,
        {{ six_places(divide('sum(' ~ times('calls.delivered_mw', minutes) ~ ')', interval_minutes())) }}
            as delivered_mw
    from {{ source('inputs', 'reserve_calls') }} as calls
    inner join
        {{ ref('intervals') }} as intervals
        on calls.valid_from < intervals.finish and calls.valid_to > intervals.start
    where calls.service <> 'reliability'
    group by calls.unit, intervals.start
),

runs as (
    select
        party as unit,
        min(start) as valid_from,
        max(start) + to_minutes({{ interval_minutes() }}) as valid_to
    from (
        select
            *,
            count(*) filter (where mwh <= 0) over (partition by party order by start) as stops
        from {{ ref('energy') }}
        where party in (select called.unit from called)
    )
    where mwh > 0
    group by party, stops
),

-- A unit starts before it is due, so a run that begins within the hour before a call is the call's, for that day.
started as (
    select
        runs.unit,
        runs.valid_from,
        least(runs.valid_to, max(cast(calls.valid_to as date)) + 1) as valid_to
    from runs
    inner join {{ source('inputs', 'reserve_calls') }} as calls
        on
            runs.unit = calls.unit and calls.service <> 'reliability' and runs.valid_from < calls.valid_to
            and runs.valid_from >= date_trunc('hour', calls.valid_from) - to_minutes(
                if(calls.service = 'four_hour', {{ whole('four_hour_minutes') }}, 60)
            )
            and runs.valid_to > calls.valid_from
    group by runs.unit, runs.valid_from, runs.valid_to
),

findings as (
    select
        listed.unit,
        intervals.start,
        min(listed.available_mw) as available_mw
    from {{ source('inputs', 'availability_findings') }} as listed
    inner join
        {{ ref('intervals') }} as intervals
        on listed.valid_from < intervals.finish and listed.valid_to > intervals.start
    group by listed.unit, intervals.start
),

sold as (
    select
        unit,
        start,
        sum(value) as mw
    from {{ ref('contract_intervals') }}
    where kind = 'reserve' and not {{ in_force('ar-2002') }}
    group by unit, start
),

joined as (
    select
        units.unit,
        intervals.start,
        intervals.date,
        units.plant,
        units.minimum_mw,
        zones.region,
        zones.zone,
        zones.is_exporting,
        {{ power(not_below_zero('energy.mwh')) }} as real_mw,
        case
            when orders.mw is null and dispatch.mw is not null then dispatch.mw
            when started.unit is not null then 0
            when orders.mw is not null then greatest(orders.mw - coalesce(called.mw, 0), 0)
            else greatest({{ power('energy.mwh') }} - coalesce(called.delivered_mw, 0), 0)
        end as scheduled_mw,
        least(available.available_mw, findings.available_mw, river.maximum_mw) as available_mw,
        orders.mw is null and coalesce(dispatch.is_on, false) as is_on,
        recorded.mw as recorded_mw,
        -- Behind a full link, the network carries only what the dispatch kept room for.
        if(zones.is_exporting, coalesce(dispatch.regulation_mw, 0), null) as carried_secondary_mw,
        if(zones.is_exporting, coalesce(dispatch.operating_mw, 0), null) as carried_operating_mw,
        {{ operating_reach('units') }} as reach_mw,
        forced.unit is not null as is_forced,
        coalesce(sold.mw, 0) as sold_mw,
        costs.cost,
        if(units.technology in ('HI', 'HB'), costs.cost, {{ six_places(divide('costs.cost', 'factors.node_factor')) }})
            as cost_at_market
    from {{ source('inputs', 'units') }} as units
    cross join {{ ref('intervals') }} as intervals
    inner join {{ ref('node_areas') }} as nodes on units.node = nodes.node
    inner join {{ ref('dispatch_zones') }} as zones on nodes.area = zones.area and intervals.start = zones.start
    inner join
        {{ ref('unit_availability') }} as available
        on units.unit = available.unit and intervals.start = available.start
    inner join {{ ref('given_factors') }} as factors on units.node = factors.node and intervals.start = factors.start
    left join {{ ref('energy') }} as energy on units.unit = energy.party and intervals.start = energy.start
    left join
        {{ source('solved', 'dispatch') }} as dispatch
        on units.unit = dispatch.unit and intervals.start = dispatch.start
    left join {{ ref('merit_costs') }} as costs on units.unit = costs.unit and intervals.start = costs.start
    left join called on units.unit = called.unit and intervals.start = called.start
    left join started on units.unit = started.unit and {{ within('intervals.start', 'started') }}
    left join findings on units.unit = findings.unit and intervals.start = findings.start
    left join sold on units.unit = sold.unit and intervals.start = sold.start
    left join
        {{ source('inputs', 'orders') }} as orders
        on units.unit = orders.unit and {{ within('intervals.start', 'orders') }}
    left join
        {{ source('inputs', 'downstream_limits') }} as river
        on units.unit = river.unit and {{ within('intervals.start', 'river') }}
    left join
        {{ source('inputs', 'operated_power') }} as recorded
        on units.unit = recorded.unit and {{ within('intervals.start', 'recorded') }}
    left join {{ source('inputs', 'forced_generation') }} as forced
        on
            units.unit = forced.unit and {{ within('intervals.start', 'forced') }}
            and coalesce(forced.cause, 'regulation') = 'regulation'
    where units.technology in {{ reserve_technologies() }} and {{ has_reserves() }}
),

scheduled as (
    select
        * exclude (is_on),
        scheduled_mw > 0 or is_on as is_spinning
    from joined
)

select
    scheduled.*,
    if(
        scheduled.is_spinning,
        greatest(coalesce(scheduled.recorded_mw, scheduled.available_mw), scheduled.scheduled_mw),
        0
    )
        as operated_mw,
    coalesce(scheduled.recorded_mw, if(scheduled.real_mw > 0, scheduled.available_mw, 0)) as really_operated_mw,
    if(scheduled.is_spinning, 0, greatest(scheduled.available_mw - scheduled.sold_mw, 0)) as stopped_mw,
    -- The day's list drops a unit that generates, or is out, in any of its intervals.
    if(
        bool_or(scheduled.is_spinning or scheduled.available_mw = 0) over (partition by scheduled.unit, scheduled.date),
        0, stopped_mw
    ) as listable_mw,
    coalesce(qualified.maximum_share, 0) as primary_share,
    qualified.export_mw
from scheduled
left join
    {{ ref('qualified_units') }} as qualified
    on scheduled.unit = qualified.unit and scheduled.date = qualified.date
