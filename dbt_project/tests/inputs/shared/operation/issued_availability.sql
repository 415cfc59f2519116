{{ config(severity='warn', meta={'not_for': ['programme']}) }}
-- An hour a day is allowed, because a redispatch begins only with the interval after a breakdown.
with exceeded as (
    select
        issued.unit,
        min(issued.start) as since,
        {{ energy_of('count(*)') }} as hours
    from {{ source('inputs', 'in_force_dispatch') }} as issued
    inner join {{ ref('unit_availability') }} as available
        on issued.unit = available.unit and issued.start = available.start
    where issued.mw > available.available_mw + 0.01
    group by issued.unit, cast(issued.start as date)
    having {{ energy_of('count(*)') }} > 1
)

select
    null as file,
    null as line,
    format(
        $$Issued schedules give units more than they had available, for {} hours in all, the first {} at {}.$$,
        {{ figure('sum(hours)') }}, first(unit order by since, unit), {{ stamp('min(since)') }}
    ) as cause,
    $$The issued prices hold. If a redispatch is missing, `despacho objection` shows what it would change.$$ as remedy
from exceeded
having count(*) > 0
