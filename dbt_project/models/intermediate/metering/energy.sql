-- One row per metered party and interval: its net energy, positive into the grid, and the worst quality of the
-- readings beneath it (in place of Anexo 24).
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
)

select
    party,
    start,
    {{ six_places("sum(if(direction = 'injection', kwh, -kwh)) * 0.001") }} as mwh,
    {{ worst_quality('quality') }} as quality
from parts
group by party, start
