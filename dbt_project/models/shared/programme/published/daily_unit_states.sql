with steps as (
    select
        steps.unit,
        steps.start,
        steps.is_on,
        steps.mw,
        intervals.finish,
        max(steps.start) filter (where steps.is_on <> steps.was_on) over (
            partition by steps.unit order by steps.start
        ) as changed_at
    from ({{ unit_steps() }}) as steps
    inner join {{ ref('intervals') }} as intervals on steps.start = intervals.start
    inner join {{ source('inputs', 'units') }} as units on steps.unit = units.unit
)

select
    steps.unit,
    cast(steps.start as date) as date,
    steps.is_on,
    coalesce(
        date_diff('minute', steps.changed_at, steps.finish) / 60,
        date_diff('minute', {{ month('month_start') }}, steps.finish) / 60 + earlier.hours_in_state,
        cast('infinity' as double)
    ) as hours_in_state,
    steps.mw as output_mw
from steps
left join {{ source('inputs', 'earlier_unit_state') }} as earlier on steps.unit = earlier.unit
where steps.finish = date_trunc('day', steps.finish)
