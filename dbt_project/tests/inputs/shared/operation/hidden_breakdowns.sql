{{ config(severity='warn') }}
select
    breakdowns.file,
    min(breakdowns.line) as line,
    format(
        $$A breakdown of {} leaves no less than its maintenance does, so it takes nothing more while they overlap.$$,
        breakdowns.unit
    ) as cause,
    $$If it took more, give what both leave together as its available_mw.$$ as remedy
from {{ source('inputs', 'availability') }} as breakdowns
inner join {{ source('inputs', 'availability') }} as works
    on
        breakdowns.unit = works.unit
        and breakdowns.valid_from < works.valid_to and breakdowns.valid_to > works.valid_from
where
    breakdowns.cause = 'forced' and works.cause = 'maintenance'
    and works.available_mw > 0 and breakdowns.available_mw >= works.available_mw
    and {{ touches_month('breakdowns') }} and {{ touches_month('works') }}
group by breakdowns.file, breakdowns.unit
