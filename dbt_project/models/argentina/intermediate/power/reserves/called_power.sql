with call_intervals as (
    select
        calls.unit,
        intervals.start,
        calls.mw,
        calls.delivered_mw,
        date_diff('minute', greatest(intervals.start, calls.valid_from), least(intervals.finish, calls.valid_to))
            as minutes
    from {{ source('inputs', 'reserve_calls') }} as calls
    inner join {{ ref('intervals') }} as intervals
        on calls.valid_from < intervals.finish and calls.valid_to > intervals.start
    where calls.service <> 'reliability' and {{ has_reserves() }}
),

totals as (
    select
        unit,
        start,
        sum({{ times('mw', 'minutes') }}) as mw_minutes,
        sum({{ times('delivered_mw', 'minutes') }}) as delivered_mw_minutes
    from call_intervals
    group by unit, start
)

select
    unit,
    start,
    {{ six_places(divide('mw_minutes', interval_minutes())) }} as mw,
    {{ six_places(divide('delivered_mw_minutes', interval_minutes())) }} as delivered_mw
from totals
