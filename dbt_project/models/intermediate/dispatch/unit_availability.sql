-- One row per unit and interval: its mean available power (Anexo 10), and its minutes and MW·minutes outside
-- agreed maintenance (Res. 31/2020, Anexo II §5.1).
with outages as (
    select
        spans.unit,
        intervals.start,
        spans.available_mw,
        spans.cause,
        date_diff(
            'minute', greatest(intervals.start, spans.valid_from), least(intervals.finish, spans.valid_to)
        ) as minutes
    from {{ source('inputs', 'availability') }} as spans
    inner join {{ ref('intervals') }} as intervals
        on spans.valid_from < intervals.finish and spans.valid_to > intervals.start
),

summed as (
    select
        unit,
        start,
        sum(minutes) as minutes,
        sum(if(cause = 'maintenance', minutes, 0)) as maintenance_minutes,
        sum({{ times('available_mw', 'minutes') }}) as mw_minutes,
        sum({{ times('available_mw', "if(cause = 'maintenance', minutes, 0)") }}) as maintenance_mw_minutes
    from outages
    group by unit, start
),

-- Outside the listed spans a unit has all its capacity.
whole as (
    select
        units.unit,
        intervals.start,
        units.capacity_mw,
        summed.unit is not null as has_outage,
        coalesce(summed.mw_minutes, 0)
        + {{ times('units.capacity_mw', interval_minutes() ~ ' - coalesce(summed.minutes, 0)') }} as mw_minutes,
        coalesce(summed.maintenance_minutes, 0) as maintenance_minutes,
        coalesce(summed.maintenance_mw_minutes, 0) as maintenance_mw_minutes
    from {{ source('inputs', 'units') }} as units
    cross join {{ ref('intervals') }} as intervals
    left join summed on units.unit = summed.unit and intervals.start = summed.start
)

select
    unit,
    start,
    if(has_outage, {{ six_places(divide('mw_minutes', interval_minutes())) }}, capacity_mw) as available_mw,
    cast({{ interval_minutes() }} - maintenance_minutes as integer) as counted_minutes,
    {{ six_places('mw_minutes - maintenance_mw_minutes') }} as counted_mw_minutes
from whole
