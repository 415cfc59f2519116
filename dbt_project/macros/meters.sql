{# Each main channel with its control channel: by direction, and also by number where a meter has several in one. #}
{% macro control_pairs() -%}
    with channels as (
        select *, count(*) over (partition by meter, direction) = 1 as is_alone from {{ source('inputs', 'meters') }}
    )
    select
        main.meter,
        main.channel,
        main.multiplier as main_multiplier,
        control.meter as control_meter,
        control.channel as control_channel,
        control.multiplier
    from channels as main
    inner join channels as control on main.meter = control.backs_up and main.direction = control.direction
    where main.channel = control.channel or (main.is_alone and control.is_alone)
{%- endmacro %}

{# For input checks: each unit's highest reading of those above a share of its capacity, and how many there are. #}
{% macro readings_above_capacity(share) -%}
    with channels as (
        select channels.*, units.capacity_mw, {{ times('units.capacity_mw * 250', share) }} as limit_kwh
        from {{ ref('meter_coverage') }} as channels
        inner join {{ source('inputs', 'units') }} as units on channels.party = units.unit
        where channels.direction = 'injection'
    )
    select
        readings.file,
        readings.line,
        {{ times('readings.kwh', 'channels.multiplier') }} * 0.004 as mw,
        channels.capacity_mw,
        format(
            '{} reads {} MW in the quarter hour from {}, and {} has {} MW. Readings like it: {:,}.',
            channels.meter, {{ figure('mw') }}, {{ stamp('readings.start') }}, channels.party,
            {{ figure('channels.capacity_mw') }}, count(*) over (partition by channels.party)
        ) as cause
    from (from channels where {{ times('highest_kwh', 'multiplier') }} > limit_kwh) as channels
    inner join {{ source('inputs', 'readings') }} as readings using (meter, channel)
    where {{ times('readings.kwh', 'channels.multiplier') }} > channels.limit_kwh
    qualify row_number() over (partition by channels.party order by mw desc, readings.start, meter, channel) = 1
{%- endmacro %}
