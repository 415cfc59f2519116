-- One row per metered party and interval: its net energy, positive into the grid, and the worst quality of the
-- readings beneath it (in place of Anexo 24). What lies behind a distributor's meters is taken off them (later §4.10).
with summed as (
    select
        meter,
        channel,
        {{ interval_of('start') }} as start,
        sum(kwh) as kwh
    from {{ source('inputs', 'readings') }}
    group by all
),

parts as (
    select
        channels.party,
        channels.direction,
        summed.start,
        {{ times('summed.kwh', 'channels.multiplier') }} as kwh,
        'measured' as quality
    from summed
    inner join {{ ref('meter_coverage') }} as channels
        on summed.meter = channels.meter and summed.channel = channels.channel
    union all
    select
        party,
        direction,
        {{ interval_of('start') }} as start,
        {{ required('kwh', 'a reading') }} as kwh,
        quality
    from {{ ref('filled_readings') }}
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
