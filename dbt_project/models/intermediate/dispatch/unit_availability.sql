-- One row per unit and hour: its mean available power (Anexo 10).
with outages as (
    select
        spans.unit,
        hours.start,
        spans.available_mw,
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
        sum({{ times('available_mw', 'minutes') }}) as mw_minutes
    from outages
    group by unit, start
)

select
    units.unit,
    hours.start,
    if(
        hourly.unit is null,
        units.capacity_mw,
        {{ six_places(divide('hourly.mw_minutes + ' ~ times('units.capacity_mw', '60 - hourly.minutes'), 60)) }}
    ) as available_mw
from {{ source('inputs', 'units') }} as units
cross join {{ ref('hours') }} as hours
left join hourly on units.unit = hourly.unit and hours.start = hourly.start
