{{ config(meta={'damages': 'readings'}) }}
with mains as (
    select * from {{ source('inputs', 'meters') }}
    where backs_up is null
),

with_other_uses as (
    select distinct
        own.party,
        own.direction,
        any_use.installed,
        any_use.removed,
        any_use.file,
        any_use.line
    from mains as own
    inner join mains as any_use on own.meter = any_use.meter and own.channel = any_use.channel
),

in_order as (
    select
        *,
        max(coalesce(removed, 'infinity')) over (
            partition by party, direction order by installed nulls first, line
            rows between unbounded preceding and 1 preceding
        ) as measured_until
    from with_other_uses
),

breaks as (
    select in_order.*
    from in_order
    inner join mains on in_order.party = mains.party and in_order.direction = mains.direction
    where in_order.measured_until < in_order.installed
    group by all
    having bool_or(mains.removed <= in_order.measured_until) and bool_or(mains.installed >= in_order.installed)
)

{{ problems(
    source('inputs', 'meters'), 'removed <= installed', '$${} is removed at or before it is installed.$$', 'meter',
    '$$Correct one of the two dates.$$'
) }}
union all
{{ problems(
    'breaks',
    'installed > ' ~ month('month_start') ~ ' and measured_until < ' ~ month('month_end'),
    '$$No meter of {} is in service from {} to {}.$$', 'party, ' ~ stamp('measured_until') ~ ', ' ~ stamp('installed'),
    '$$Make one meter start when the other ends: what it did not read is then estimated.$$'
) }}
