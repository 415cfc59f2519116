with outages as (
    select
        spans.*,
        intervals.start,
        date_diff(
            'minute', greatest(intervals.start, spans.valid_from), least(intervals.finish, spans.valid_to)
        ) as minutes
    from ({{ outage_spans(with_service=true) }}) as spans
    inner join {{ ref('intervals') }} as intervals
        on spans.valid_from < intervals.finish and spans.valid_to > intervals.start
),

lost as (
    select
        unit,
        start,
        {% for cause in ['maintenance', 'forced', 'excused'] %}
            sum({{ times(cause ~ '_mw', 'minutes') }}) as {{ cause }}_mw_minutes,
        {% endfor %}
        sum(if(available_mw + forced_mw + excused_mw = 0, minutes, 0)) as whole_maintenance_minutes
    from outages
    group by unit, start
),

-- Outside the listed spans a unit has all its capacity.
whole as (
    select
        units.unit,
        intervals.start,
        units.capacity_mw,
        lost.unit is not null as has_outage,
        lost.excused_mw_minutes,
        coalesce(lost.maintenance_mw_minutes, 0) as maintenance_mw_minutes,
        coalesce(lost.whole_maintenance_minutes, 0) as whole_maintenance_minutes,
        {{ times('units.capacity_mw', interval_minutes()) }}
        - coalesce(lost.maintenance_mw_minutes + lost.forced_mw_minutes, 0) as own_mw_minutes
    from {{ source('inputs', 'units') }} as units
    cross join {{ ref('intervals') }} as intervals
    left join lost on units.unit = lost.unit and intervals.start = lost.start
)

select
    unit,
    start,
    if(has_outage, {{ six_places(divide('own_mw_minutes - excused_mw_minutes', interval_minutes())) }}, capacity_mw)
        as available_mw,
    cast({{ interval_minutes() }} - whole_maintenance_minutes as integer) as counted_minutes,
    {{ six_places('own_mw_minutes') }} as own_mw_minutes,
    {{ six_places('maintenance_mw_minutes') }} as maintenance_mw_minutes
from whole
