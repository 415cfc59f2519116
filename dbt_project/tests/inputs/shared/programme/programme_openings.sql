select
    null as file,
    null as line,
    format(
        $$A redispatch cannot begin at {}, which is within a spot interval.$$, strftime(redispatch_from, '%H:%M')
    ) as cause,
    format(
        $$Give --from {}, or the start of the next interval. Intervals are of {} minutes.$$,
        strftime({{ interval_of('redispatch_from') }}, '%H:%M'), {{ interval_minutes() }}
    ) as remedy
from {{ source('inputs', 'programme_span') }}
where minute(redispatch_from) % {{ interval_minutes() }} <> 0
union all
select
    readings.file,
    readings.line,
    format(
        $${} hm³ is outside the {} to {} of {}.$$, {{ figure('readings.hm3') }}, {{ figure('limits.minimum_hm3') }},
        {{ figure('limits.maximum_hm3') }}, readings.reservoir
    ) as cause,
    $$Correct it, or the limits in reservoirs.$$ as remedy
from {{ source('inputs', 'reservoir_readings') }} as readings
inner join {{ source('inputs', 'reservoirs') }} as limits on readings.reservoir = limits.reservoir
where
    readings.date = {{ month('month_start') }}
    and readings.hm3 not between limits.minimum_hm3 and limits.maximum_hm3
