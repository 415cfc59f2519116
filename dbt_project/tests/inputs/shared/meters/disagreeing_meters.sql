{{ config(severity='warn') }}
with pairs as (
    {{ control_pairs() }}
),

-- Few meters have a control meter, so this is far smaller than all the readings.
paired_readings as (
    select readings.*
    from {{ source('inputs', 'readings') }} as readings
    where readings.meter in (select unnest([pairs.meter, pairs.control_meter]) from pairs)
),

hours as (
    select
        pairs.meter,
        pairs.channel,
        pairs.control_meter,
        date_trunc('hour', main.start) as start,
        min((main.file, main.line)) as place,
        sum({{ times('main.kwh', 'pairs.main_multiplier') }}) as main_kwh,
        sum({{ times('control.kwh', 'pairs.multiplier') }}) as control_kwh
    from pairs
    inner join paired_readings as main on {{ is_read_by('main', 'pairs') }}
    inner join paired_readings as control
        on
            pairs.control_meter = control.meter and pairs.control_channel = control.channel
            and main.start = control.start
    group by all
),

days as (
    select
        *,
        sum(abs(main_kwh - control_kwh)) over each_day as apart_kwh,
        sum(greatest(main_kwh, control_kwh)) over each_day as day_kwh
    from hours
    window each_day as (partition by meter, channel, control_meter, date_trunc('day', start))
)

select
    struct_extract(place, 1) as file,
    struct_extract(place, 2) as line,
    format(
        $${} channel {} and its control meter {} disagree on {} of the month's days: most in the hour from {},
        with {} kWh against {}.$$,
        meter, channel, control_meter, count(distinct date_trunc('day', start)) over pair,
        {{ stamp('start') }}, {{ figure('main_kwh') }}, {{ figure('control_kwh') }}
    ) as cause,
    $$The main meter is settled. If it is the wrong one, put the right readings under smec/corrections/.$$ as remedy
from days
where apart_kwh > {{ times('day_kwh', parameter('max_meter_difference')) }}
window pair as (partition by meter, channel, control_meter)
qualify row_number() over (pair order by abs(main_kwh - control_kwh) desc, start) = 1
