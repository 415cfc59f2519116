with last_given as (
    select
        found.unit,
        found.valid_from,
        max(intervals.finish) as moment
    from {{ source('inputs', 'availability_findings') }} as found
    inner join
        {{ ref('energy') }} as energy
        on found.unit = energy.party and {{ power('energy.mwh') }} > found.available_mw
    inner join
        {{ ref('intervals') }} as intervals
        on energy.start = intervals.start and found.valid_from >= intervals.finish
    group by found.unit, found.valid_from
)

select
    found.unit,
    greatest(
        found.valid_from - to_days({{ whole('concealed_outage_days') }}), coalesce(found.last_proven, last_given.moment)
    ) as valid_from,
    found.valid_to,
    found.available_mw,
    found.valid_from as found_at,
    found.last_proven,
    found.file,
    found.line
from {{ source('inputs', 'availability_findings') }} as found
left join last_given on found.unit = last_given.unit and found.valid_from = last_given.valid_from
where found.valid_from < {{ month('month_end') }} or found.last_proven is not null
