{{ config(severity='warn') }}
with channels as (
    {{ channels_in_month() }}
    where meters.backs_up is not null
),

pairs as (
    {{ control_pairs() }}
),

unused as (
    select
        readings.*,
        channels.backs_up
    from {{ source('inputs', 'readings') }} as readings
    inner join channels on {{ is_read_by('readings', 'channels') }}
    where
        readings.kwh > 0
        and not exists (
            select 1 from pairs
            where
                pairs.control_meter = readings.meter and pairs.control_channel = readings.channel
                and {{ within('readings.start', 'pairs') }}
        )
)

select
    arg_min(file, start) as file,
    arg_min(line, start) as line,
    format(
        $$The control meter {} channel {} reads {} kWh in all, from {} on, while {} has no channel in service to pair
        it with. They are left out.$$,
        meter, channel, {{ figure('sum(kwh)') }}, {{ stamp('min(start)') }}, backs_up
    ) as cause,
    $$Check the dates, directions and channel numbers of both meters in meters. To settle these readings, give the
    control meter a row without backs_up for that time.$$ as remedy
from unused
group by meter, channel, backs_up
