-- Between two meters of a party lies time that nothing measured, and it cannot be taken as zero.
{{ config(damages='readings') }}
with mains as (
    select
        *,
        max(coalesce(removed, 'infinity')) over (
            partition by party, direction order by installed nulls first, line
            rows between unbounded preceding and 1 preceding
        ) as measured_until
    from {{ source('inputs', 'meters') }}
    where backs_up is null
)

{{ problems(
    source('inputs', 'meters'), 'removed <= installed', '{} is removed at or before it is installed.', 'meter',
    'Correct one of the two dates.'
) }}
union all
{{ problems(
    'mains',
    'measured_until < installed and installed > ' ~ month('month_start') ~ ' and measured_until < ' ~ month('month_end'),
    'No meter of {} is in service from {} to {}.', 'party, ' ~ stamp('measured_until') ~ ', ' ~ stamp('installed'),
    'Make one meter start when the other ends: what it did not read is then estimated.'
) }}
