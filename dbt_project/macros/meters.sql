{#
    Returns a query of the rows of `meters`, each with its span of service cut to the month. An empty date of
    installation or removal sets no limit, because `least` and `greatest` ignore nulls.
#}
{% macro channels_in_month() -%}
    select
        meters.*,
        least(greatest(meters.installed, this.month_start), this.month_end) as valid_from,
        greatest(least(meters.removed, this.month_end), this.month_start) as valid_to
    from {{ source('inputs', 'meters') }} as meters
    cross join {{ source('inputs', 'month') }} as this
{%- endmacro %}

{# Returns the condition that joins a reading to the one row of its channel that is in service at the reading's time. #}
{% macro is_read_by(readings, channels) -%}
    {{ readings }}.meter = {{ channels }}.meter and {{ readings }}.channel = {{ channels }}.channel
    and {{ within(readings ~ '.start', channels) }}
{%- endmacro %}

{# Returns whether two spans have any time in common. #}
{% macro spans_overlap(one, other) -%}
    greatest({{ one }}.valid_from, {{ other }}.valid_from) < least({{ one }}.valid_to, {{ other }}.valid_to)
{%- endmacro %}

{#
    Returns whether two rows belong to one series. A series is what one channel measures for one party in one direction.
    It continues through a change of multiplier or node.
#}
{% macro is_same_series(one, other) -%}
    {{ one }}.meter = {{ other }}.meter and {{ one }}.channel = {{ other }}.channel
    and {{ one }}.party = {{ other }}.party and {{ one }}.direction = {{ other }}.direction
{%- endmacro %}

{#
    Returns a query, for input checks, of each series that is in service in the month. The row has the series' name for
    messages, and its first file and line.
#}
{% macro channels_by_party() -%}
    select
        meter,
        channel,
        party,
        direction,
        if(
            count(*) over (partition by meter, channel) > 1,
            format($${} channel {} ({} of {})$$, meter, channel, {{ direction_name('direction') }}, party),
            format($${} channel {}$$, meter, channel)
        ) as name,
        min(valid_from) as valid_from,
        max(valid_to) as valid_to,
        sum(expected) as expected,
        min(file) as file,
        min(line) as line
    from {{ ref('meter_coverage') }}
    where expected > 0
    group by meter, channel, party, direction
{%- endmacro %}

{#
    Returns a query of the main meters' kWh, read or filled in, by party, node, direction and interval. One such
    combination may have several rows. `of_parties` is a condition that limits the parties.
#}
{% macro metered_parts(of_parties='true') -%}
    select
        channels.party,
        channels.node,
        channels.direction,
        {{ interval_of('readings.start') }} as start,
        {{ times('sum(readings.kwh)', 'channels.multiplier') }} as kwh,
        'measured' as quality
    from {{ source('inputs', 'readings') }} as readings
    inner join (from {{ ref('meter_coverage') }} where {{ of_parties }}) as channels
        on {{ is_read_by('readings', 'channels') }}
    group by channels.party, channels.node, channels.direction, channels.multiplier, {{ interval_of('readings.start') }}
    union all
    select
        party,
        node,
        direction,
        {{ interval_of('start') }} as start,
        {{ required('kwh', 'a reading') }} as kwh,
        quality
    from {{ ref('filled_readings') }}
    where {{ of_parties }}
{%- endmacro %}

{#
    Returns a query of every metered party's net energy by node and interval. Its columns are `party`, `node`, `start`,
    `mwh` and `quality`.
#}
{% macro energy_by_node() -%}
    select energy.party, parties.node, energy.start, energy.mwh, energy.quality
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    where energy.party not in (select split.party from {{ ref('split_energy') }} as split)
    union all
    select party, node, start, mwh, quality from {{ ref('split_energy') }}
{%- endmacro %}

{#
    Returns a query of each main channel with its control channel, and the part of the month in which both are in
    service. Channels are paired by direction. Where a meter has several channels of one direction at the same time,
    they are paired by number as well.
#}
{% macro control_pairs() -%}
    with listed as ({{ channels_in_month() }}),
    channels as (
        select
            listed.*,
            not exists (
                select 1 from listed as other
                where other.meter = listed.meter and other.direction = listed.direction
                    and other.channel <> listed.channel and {{ spans_overlap('other', 'listed') }}
            ) as is_alone
        from listed
    )
    select
        main.meter,
        main.channel,
        main.multiplier as main_multiplier,
        control.meter as control_meter,
        control.channel as control_channel,
        control.multiplier,
        greatest(main.valid_from, control.valid_from) as valid_from,
        least(main.valid_to, control.valid_to) as valid_to
    from channels as main
    inner join channels as control
        on main.meter = control.backs_up and main.direction = control.direction and {{ spans_overlap('main', 'control') }}
    where main.channel = control.channel or (main.is_alone and control.is_alone)
{%- endmacro %}

{#
    Returns a query, for input checks, of each unit that has readings above a share of its capacity. The row has the
    highest such reading, and a message that says how many there are.
#}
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
            $${} reads {} MW in the quarter hour from {}, and {} has {} MW. Readings like it: {:,}.$$,
            channels.meter, {{ figure('mw') }}, {{ stamp('readings.start') }}, channels.party,
            {{ figure('channels.capacity_mw') }}, count(*) over (partition by channels.party)
        ) as cause
    from (from channels where {{ times('highest_kwh', 'multiplier') }} > limit_kwh) as channels
    inner join {{ source('inputs', 'readings') }} as readings on {{ is_read_by('readings', 'channels') }}
    where {{ times('readings.kwh', 'channels.multiplier') }} > channels.limit_kwh
    qualify row_number() over (partition by channels.party order by mw desc, readings.start, channels.line) = 1
{%- endmacro %}
