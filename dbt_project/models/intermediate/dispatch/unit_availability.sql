-- One row per unit and hour: its mean available power (Anexo 10), and its minutes and MW·minutes outside
-- agreed maintenance (Res. 31/2020, Anexo II §5.1).
with outages as (
    select
        spans.unit,
        hours.start,
        spans.available_mw,
        spans.cause,
        date_diff(
            'minute', greatest(hours.start, spans.valid_from), least(hours.start + interval 1 hour, spans.valid_to)
        ) as minutes
    from {{ source('inputs', 'availability') }} as spans
    inner join {{ ref('hours') }} as hours
        on spans.valid_from < hours.start + interval 1 hour and spans.valid_to > hours.start
),

hourly as (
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
        hours.start,
        units.capacity_mw,
        hourly.unit is not null as has_outage,
        coalesce(hourly.mw_minutes, 0)
        + {{ times('units.capacity_mw', '60 - coalesce(hourly.minutes, 0)') }} as mw_minutes,
        coalesce(hourly.maintenance_minutes, 0) as maintenance_minutes,
        coalesce(hourly.maintenance_mw_minutes, 0) as maintenance_mw_minutes
    from {{ source('inputs', 'units') }} as units
    cross join {{ ref('hours') }} as hours
    left join hourly on units.unit = hourly.unit and hours.start = hourly.start
)

select
    unit,
    start,
    if(has_outage, {{ six_places(divide('mw_minutes', 60)) }}, capacity_mw) as available_mw,
    cast(60 - maintenance_minutes as integer) as counted_minutes,
    {{ six_places('mw_minutes - maintenance_mw_minutes') }} as counted_mw_minutes
from whole
