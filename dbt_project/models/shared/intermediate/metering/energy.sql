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
),

metered as (
    select
        counted.party,
        parts.start,
        {% set net_kwh %}sum(if((parts.direction = 'injection') = counted.is_own, parts.kwh, -parts.kwh)){% endset %}
        {{ six_places(net_kwh ~ ' * 0.001') }} as mwh,
        {{ worst_quality('parts.quality') }} as quality
    from parts
    inner join counted on parts.party = counted.metered
    group by counted.party, parts.start
)

-- Only a day's results can have missing readings. The programmed energy then stands in for them (ROME art. 50).
select
    metered.party,
    metered.start,
    coalesce(programmed.mwh, metered.mwh) as mwh,
    if(programmed.mwh is null, metered.quality, 'estimated') as quality
from metered
left join {{ source('inputs', 'in_force_energy') }} as programmed
    on metered.party = programmed.party and metered.start = programmed.start and metered.quality = 'missing'
union all
select
    party,
    start,
    mwh,
    'estimated' as quality
from {{ ref('party_forecasts') }}
where mwh is not null
