with parts as (
    {{ metered_parts() }}
),

counted as (
    select distinct
        party,
        party as metered,
        true as is_own
    from {{ source('inputs', 'meters') }}
    union all
    select
        behind as party,
        agent as metered,
        false as is_own
    from {{ source('inputs', 'agents') }}
    where behind is not null
)

select
    counted.party,
    parts.start,
    {{ six_places("sum(if((parts.direction = 'injection') = counted.is_own, parts.kwh, -parts.kwh)) * 0.001") }} as mwh,
    {{ worst_quality('parts.quality') }} as quality
from parts
inner join counted on parts.party = counted.metered
group by counted.party, parts.start
