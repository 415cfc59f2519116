with counted as (
    select
        party,
        agent,
        1 as way
    from {{ ref('parties') }}
    where kind in ('distributor', 'large_user', 'self_generator') and not {{ is_regulated('party') }}
    union all
    select
        agent as party,
        behind as agent,
        -1 as way
    from {{ source('inputs', 'agents') }}
    where behind is not null
),

quarters as (
    select
        paid.start as interval_start,
        paid.start + to_minutes(clock.minutes) as start
    from {{ ref('paid_intervals') }} as paid
    inner join range(0, 60, 15) as clock (minutes) on clock.minutes < {{ interval_minutes() }}
    where {{ has_power_charges() }}
),

parts as (
    select
        channels.party,
        channels.direction,
        readings.start,
        {{ times('readings.kwh', 'channels.multiplier') }} as kwh,
        'measured' as quality
    from {{ source('inputs', 'readings') }} as readings
    inner join quarters on readings.start = quarters.start
    inner join
        {{ ref('meter_coverage') }} as channels
        on {{ is_read_by('readings', 'channels') }}
    where channels.party in (select counted.party from counted)
    union all
    select
        party,
        direction,
        start,
        {{ required('kwh', 'a reading') }} as kwh,
        quality
    from {{ ref('filled_readings') }}
)

select
    counted.agent,
    quarters.start,
    quarters.interval_start,
    {{ six_places("sum(counted.way * if(parts.direction = 'withdrawal', parts.kwh, -parts.kwh)) * 0.004") }} as mw,
    {{ worst_quality('parts.quality') }} as quality
from parts
inner join counted on parts.party = counted.party
inner join quarters on parts.start = quarters.start
group by counted.agent, quarters.start, quarters.interval_start
