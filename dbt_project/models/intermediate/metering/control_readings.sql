-- One row per quarter hour that a main channel lacks and its control meter has (in place of Anexo 24).
with channels as (
    select
        meter,
        channel,
        direction,
        multiplier,
        backs_up,
        count(*) over (partition by meter, direction) = 1 as is_alone
    from {{ source('inputs', 'meters') }}
),

-- Channels pair up by direction, and also by number where a meter has several in one direction.
pairs as (
    select
        main.meter,
        main.channel,
        control.meter as control_meter,
        control.channel as control_channel,
        control.multiplier
    from channels as main
    inner join channels as control on main.meter = control.backs_up and main.direction = control.direction
    where main.channel = control.channel or (main.is_alone and control.is_alone)
)

select
    pairs.meter,
    pairs.channel,
    control.start,
    {{ times('control.kwh', 'pairs.multiplier') }} as kwh,
    control.file,
    control.line
from pairs
inner join {{ source('inputs', 'readings') }} as control
    on pairs.control_meter = control.meter and pairs.control_channel = control.channel
where
    not exists (
        select 1
        from {{ source('inputs', 'readings') }} as main
        where main.meter = pairs.meter and main.channel = pairs.channel and main.start = control.start
    )
qualify row_number() over (partition by pairs.meter, pairs.channel, control.start order by pairs.control_meter) = 1
