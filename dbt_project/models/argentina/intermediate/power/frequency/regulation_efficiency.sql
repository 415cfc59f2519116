with running as (
    select
        start,
        sum(hz - {{ six_places(parameter('nominal_frequency')) }}) over so_far as deviations,
        count(*) over so_far as readings
    from {{ source('inputs', 'frequency') }}
    where start >= {{ month('month_start') }} - interval 1 hour and start < {{ month('month_end') }}
    window so_far as (order by start rows unbounded preceding)
),

filtered as (
    select
        {{ interval_of("date_trunc('minute', now.start)") }} as start,
        abs({{ divide('now.deviations - coalesce(past.deviations, 0)', 'now.readings - coalesce(past.readings, 0)') }})
            as deviation_hz
    from (select *, start - to_minutes({{ whole('frequency_filter_minutes') }}) as since from running) as now
    asof left join running as past on now.since >= past.start
    where now.start >= {{ month('month_start') }}
),

means as (
    select start, count(*) as readings, {{ mean('deviation_hz') }} as deviation_hz
    from filtered
    group by start
)

select
    *,
    {% set efficiency %}
        greatest(
            1 - {{ divide('deviation_hz', optional_parameter('exhausting_deviation')) }},
            {{ optional_parameter('least_efficiency') }}
        )
    {% endset %}
    {{ ratio(efficiency) }} as efficiency
from means
