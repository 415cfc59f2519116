with pairs as (
    {{ control_pairs() }}
),

-- Few meters have a control meter, so this is far smaller than all the readings.
main_readings as (
    select readings.*
    from {{ source('inputs', 'readings') }} as readings
    where readings.meter in (select pairs.meter from pairs)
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
    on
        pairs.control_meter = control.meter and pairs.control_channel = control.channel
        and {{ within('control.start', 'pairs') }}
where
    not exists (
        select 1
        from main_readings as main
        where main.meter = pairs.meter and main.channel = pairs.channel and main.start = control.start
    )
qualify row_number() over (partition by pairs.meter, pairs.channel, control.start order by pairs.control_meter) = 1
