{{ config(severity='warn') }}
{% set set_aside = 12 %}
{% set most_set_aside = 31 * 96 // 20 %}
{% set least_wild_kwh = 100 %}
{% set default_peak_kwh = 250 %}
{% set times_the_median = 500 %}
{% set beyond_any_plant_kwh = 50000 * 250 %}
with settled as not materialized (
    select
        channels.meter,
        channels.channel,
        channels.party,
        channels.direction,
        readings.start,
        cast(readings.kwh as double) * cast(channels.multiplier as double) as kwh,
        readings.file,
        readings.line,
        false as is_backup
    from {{ source('inputs', 'readings') }} as readings
    inner join {{ ref('meter_coverage') }} as channels on {{ is_read_by('readings', 'channels') }}
    where readings.kwh > 0
    union all
    select
        meter,
        channel,
        party,
        direction,
        start,
        cast(kwh as double) as kwh,
        file,
        line,
        true as is_backup
    from {{ ref('filled_readings') }}
    where method = 'control_meter' and kwh > 0
),

levels as (
    select
        meter,
        channel,
        party,
        direction,
        max(kwh) as highest_kwh,
        median(kwh) as median_kwh,
        list_extract(max(kwh, {{ most_set_aside + 1 }}), greatest({{ set_aside }}, count(*) // 20) + 1) as peak_kwh
    from settled
    group by meter, channel, party, direction
),

-- A channel that is nearly always at zero is judged by its party's other channels, or else by 1 MW. The median catches
-- a fault that lasts for days, such as readings in Wh.
limits as (
    select
        *,
        greatest({{ least_wild_kwh }}, least(
            {{ parameter('wild_reading_ratio') }}
            * coalesce(peak_kwh, max(peak_kwh) over (partition by party), {{ default_peak_kwh }}),
            greatest({{ times_the_median }}, {{ parameter('wild_reading_ratio') }}) * median_kwh,
            {{ beyond_any_plant_kwh }}
        )) as limit_kwh
    from levels
),

wild as (
    select settled.*
    from settled
    inner join limits on {{ is_same_series('settled', 'limits') }}
    left join {{ source('inputs', 'units') }} as units on settled.party = units.unit
    where
        limits.highest_kwh > limits.limit_kwh and settled.kwh > limits.limit_kwh
        -- `spikes` and `high_readings` check a unit's main meter. Output from its control meter counts above capacity.
        and (units.unit is null or settled.direction = 'withdrawal' or (
            settled.is_backup and settled.kwh > units.capacity_mw * 250
        ))
)

select
    file,
    line,
    format(
        if(
            is_backup,
            $${} channel {} reads {:,.0f} kWh by its control meter in the quarter hour from {}, which is far above the
            usual for {}. Quarter hours like it: {:,}.$$,
            $${} channel {} reads {:,.0f} kWh in the quarter hour from {}, which is far above the usual for {}.
            Quarter hours like it: {:,}.$$
        ),
        meter, channel, kwh, {{ stamp('start') }}, party, count(*) over series
    ) as cause,
    $$It is settled as it reads. If it is wrong, put the right one under smec/corrections/, or correct the multiplier
    in meters.$$ as remedy
from wild
window series as (partition by meter, channel, party, direction)
qualify row_number() over (series order by kwh desc, start asc) = 1
