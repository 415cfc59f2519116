with output as (
    select
        {{ file_of('unit_outlook') }} as file,
        null as line,
        unit,
        min(week_start) as since
    from {{ ref('weekly_units') }}
    where taken_mw is null and role = 'taken'
    group by unit
)

{{ problems(
    'output', 'true',
    "$${} has no expected output from the week of {}, and last year's is not on record.$$", 'unit, since',
    '$$Give it for the whole year in unit_outlook, or give the unit a reservoir.$$'
) }}
