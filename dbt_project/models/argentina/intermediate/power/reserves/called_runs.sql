with metered as (
    select
        party as unit,
        start,
        mwh,
        -- This count stays the same through a run, and so tells one run from the next.
        count(*) filter (where mwh <= 0) over (partition by party order by start) as stopped_intervals
    from {{ ref('energy') }}
    where party in (select called.unit from {{ ref('called_power') }} as called)
),

runs as (
    select
        unit,
        min(start) as valid_from,
        max(start) + to_minutes({{ interval_minutes() }}) as valid_to
    from metered
    where mwh > 0
    group by unit, stopped_intervals
)

select
    runs.unit,
    runs.valid_from,
    least(runs.valid_to, max(cast(calls.valid_to as date)) + 1) as valid_to
from runs
inner join {{ source('inputs', 'reserve_calls') }} as calls
    on runs.unit = calls.unit and runs.valid_from < calls.valid_to and runs.valid_to > calls.valid_from
where
    calls.service <> 'reliability'
    and runs.valid_from >= date_trunc('hour', calls.valid_from) - to_minutes(
        if(calls.service = 'four_hour', {{ whole('four_hour_minutes') }}, 60)
    )
    and {{ has_reserves() }}
group by runs.unit, runs.valid_from, runs.valid_to
