select
    schedule.unit,
    schedule.start,
    intervals.date,
    units.plant,
    units.minimum_mw,
    zones.region,
    zones.zone,
    zones.is_exporting,
    {{ power(not_below_zero('schedule.metered_mwh')) }} as real_mw,
    schedule.scheduled_mw,
    capability.available_mw,
    capability.recorded_mw,
    -- Behind a congested link, the network carries only the reserve that the dispatch kept room for.
    if(zones.is_exporting, schedule.dispatched_regulation_mw, null) as carried_secondary_mw,
    if(zones.is_exporting, schedule.dispatched_operating_mw, null) as carried_operating_mw,
    {{ operating_reach('units') }} as reach_mw,
    merit.is_forced,
    capability.sold_mw,
    merit.cost,
    merit.cost_at_market,
    schedule.is_spinning,
    if(
        schedule.is_spinning,
        greatest(coalesce(capability.recorded_mw, capability.available_mw), schedule.scheduled_mw),
        0
    ) as operated_mw,
    coalesce(capability.recorded_mw, if(schedule.metered_mwh > 0, capability.available_mw, 0)) as really_operated_mw,
    if(schedule.is_spinning, 0, greatest(capability.available_mw - capability.sold_mw, 0)) as stopped_mw,
    -- A unit that spins or is unavailable in any interval of a day is left off that day's list.
    if(bool_or(schedule.is_spinning or capability.available_mw = 0) over same_day, 0, stopped_mw) as listable_mw,
    coalesce(qualified.maximum_share, 0) as primary_share,
    qualified.export_mw
from {{ ref('scheduled_power') }} as schedule
inner join {{ ref('reserve_capability') }} as capability
    on schedule.unit = capability.unit and schedule.start = capability.start
inner join {{ ref('unit_merit') }} as merit on schedule.unit = merit.unit and schedule.start = merit.start
inner join {{ ref('intervals') }} as intervals on schedule.start = intervals.start
inner join {{ source('inputs', 'units') }} as units on schedule.unit = units.unit
inner join {{ ref('node_areas') }} as nodes on units.node = nodes.node
inner join {{ ref('dispatch_zones') }} as zones on nodes.area = zones.area and schedule.start = zones.start
left join {{ ref('qualified_units') }} as qualified
    on schedule.unit = qualified.unit and intervals.date = qualified.date
window same_day as (partition by schedule.unit, intervals.date)
