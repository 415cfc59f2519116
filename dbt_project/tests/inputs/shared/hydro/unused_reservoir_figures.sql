{{ config(severity='warn') }}
with levels as (
    select
        listed.*,
        reservoirs.minimum_hm3,
        reservoirs.compensates,
        reservoirs.is_fed,
        exists(
            select 1 from {{ source('inputs', 'unit_reservoirs') }} as drawing
            where drawing.reservoir = listed.reservoir and drawing.unit in {{ units_in('water_offers') }}
        ) as is_offered
    from {{ source('inputs', 'reservoir_levels') }} as listed
    inner join {{ ref('reservoir_months') }} as reservoirs on listed.reservoir = reservoirs.reservoir
    where {{ is_this_month('listed.month') }}
)

{{ problems(
    'levels', 'compensates is not null and coalesce(opening_hm3, closing_hm3, reserve_hm3) is not null',
    '$${} is a compensating dam, so its volumes here are not used.$$', 'reservoir',
    '$$Remove the row, or empty compensates in reservoirs.$$'
) }}
union all
{{ problems(
    'levels', 'compensates is null and reserve_hm3 < minimum_hm3',
    "$${}'s reserve of {} hm³ is below its minimum, and is taken as {} hm³.$$",
    'reservoir, ' ~ figure('reserve_hm3') ~ ', ' ~ figure('minimum_hm3'),
    '$$Give the whole volume to keep, not the part above the minimum.$$'
) }}
union all
{{ problems(
    'levels',
    'compensates is null and reserve_hm3 > greatest(minimum_hm3, closing_hm3) and (is_fed or not is_offered)',
    "$${}'s reserve of {} hm³ is not used. It only limits water_offers, at a reservoir with no
    pumps or dam above it.$$",
    'reservoir, ' ~ figure('reserve_hm3'), '$$To keep that water, give it as closing_hm3.$$'
) }}
union all
{{ problems(
    ref('reservoir_months'), 'travel_hours > 0 and downstream is null',
    '$${} has a travel time but no reservoir downstream, so its releases reach none.$$', 'reservoir',
    '$$Give downstream, or empty travel_hours.$$'
) }}
union all
{{ problems(
    source('inputs', 'unit_reservoirs'),
    'pump_mwh_per_hm3 is not null and ' ~ is_dispatched() ~ ' and unit not in (select unit from '
    ~ source('inputs', 'units') ~ ' where pump_mw > 0)',
    '$${} has a pump_mwh_per_hm3 but no pumps, so it never pumps.$$', 'unit', '$$Give its pump_mw in units.$$'
) }}
