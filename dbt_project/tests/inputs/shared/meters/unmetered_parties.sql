{{ config(meta={'not_for': ['programme']}) }}
with due as (
    select
        unit as party,
        file,
        line
    from {{ source('inputs', 'units') }}
    union all
    select
        agent as party,
        file,
        line
    from {{ source('inputs', 'agents') }}
    where kind in ('distributor', 'large_user', 'foreign', 'non_agent')
)

select
    due.file,
    due.line,
    format($${} has no meter, and its energy cannot be taken as zero.$$, due.party) as cause,
    $$List its meter in meters, or leave it out of this month's registry.$$ as remedy
from due
where due.party not in (select meters.party from {{ source('inputs', 'meters') }} as meters)
