{# The part of a span's quantity that falls in the month, in proportion to its hours. #}
{% macro months_part(quantity, span) -%}
    {%- set kept = "date_diff('hour', " ~ first_in_month(span) ~ ', ' ~ end_in_month(span) ~ ')' -%}
    {{ divide(times(quantity, kept), "date_diff('hour', " ~ span ~ '.valid_from, ' ~ span ~ '.valid_to)') }}
{%- endmacro %}

{% macro first_in_month(span) -%} greatest({{ span }}.valid_from, {{ month('month_start') }}) {%- endmacro %}

{% macro end_in_month(span) -%} least({{ span }}.valid_to, {{ month('month_end') }}) {%- endmacro %}

{% macro units_in(table) -%}
    (select spans.unit from {{ source('inputs', table) }} as spans where {{ touches_month('spans') }})
{%- endmacro %}

{# The names of stores, which messages and exports show. #}
{% macro reservoir_store(code) -%} ('reservoir ' || {{ code }}) {%- endmacro %}

{% macro fuel_store(kind, rows) -%} concat_ws(' ', {{ rows }}.fuel, '{{ kind }} of', {{ rows }}.plant) {%- endmacro %}

{% macro energy_store(unit) -%} ('energy limit of ' || {{ unit }}) {%- endmacro %}

{# What a MWh burns, in the fuel's own unit. #}
{% macro fuel_per_mwh(burned, fuels) -%}
    {{ divide(burned ~ '.heat_rate_kcal_per_kwh * 1000', fuels ~ '.heating_value_kcal') }}
{%- endmacro %}

{# Just under the first failure machine: what is taken from surplus only may bid no more. #}
{% macro below_failure(cost) -%} {{ times(cost, 0.99) }} {%- endmacro %}

{#
    One row per thermal unit, interval and block that its output reaches: the MW in that block, and its cheapest
    fuel. The technical minimum is block 0.
#}
{% macro filled_blocks() -%}
    select
        output.unit,
        output.start,
        blocks.block,
        blocks.fuel,
        blocks.cost,
        if(
            blocks.block = 0,
            least(output.mw, units.minimum_mw),
            least(output.mw, blocks.up_to_mw) - greatest(blocks.from_mw, units.minimum_mw)
        ) as block_mw
    from {{ source('solved', 'dispatch') }} as output
    inner join {{ ref('dispatched_units') }} as units on output.unit = units.unit
    inner join {{ ref('intervals') }} as intervals on output.start = intervals.start
    inner join {{ ref('thermal_offers') }} as blocks
        on output.unit = blocks.unit and intervals.date = blocks.date and intervals.band = blocks.band
    where output.mw > 0 and blocks.is_cheapest and block_mw > 0
{%- endmacro %}

{# Every unit, pump, trade and block of flexible demand, with what the dispatch chose for it. #}
{% macro chosen_output() -%}
    select
        unit,
        start,
        mw - metered_mw as mw,
        regulation_mw,
        operating_mw,
        is_on
    from {{ source('solved', 'dispatch') }}
    union all
    select
        unit,
        start,
        mw,
        0 as regulation_mw,
        0 as operating_mw,
        mw > 0 as is_on
    from {{ source('solved', 'offer_dispatch') }}
{%- endmacro %}

{# Each interval of each dispatched unit, beside the one before it and how long the unit had been in that state. #}
{% macro unit_steps() -%}
    with timeline as (
        select
            limits.*,
            chosen.* exclude (unit, start),
            {{ interval_hours() }}::double as hours
        from {{ ref('dispatch_limits') }} as limits
        left join ({{ chosen_output() }}) as chosen on limits.unit = chosen.unit and limits.start = chosen.start
        union all by name
        select
            unit,
            {{ month('month_start') }} - interval 1 minute as start,
            output_mw as mw,
            is_on,
            hours_in_state as hours
        from {{ source('inputs', 'earlier_unit_state') }}
    ),

    compared as (
        select
            *,
            lag(mw) over in_order as mw_before,
            lag(is_on) over in_order as was_on,
            coalesce(lag(available_mw) over in_order, mw_before) as available_before
        from timeline
        window in_order as (partition by unit order by start)
    ),

    -- Only where a unit changes state. With none from the month before, it has been as it is for ever.
    changes as (
        select
            unit,
            start,
            coalesce(
                date_diff('minute', lag(start) over (partition by unit order by start), start) / 60,
                date_diff('minute', {{ month('month_start') }}, start) / 60 + earlier.hours_in_state,
                'infinity'::double
            ) as hours_before
        from compared
        left join {{ source('inputs', 'earlier_unit_state') }} as earlier using (unit)
        where compared.is_on <> was_on
    )

    select
        compared.*,
        changes.hours_before
    from compared
    left join changes using (unit, start)
    where available_mw is not null
{%- endmacro %}

{# Kept prices come with the schedule that was issued, which today's inputs need not fit. #}
{% macro is_solved_now() -%} not {{ is_given('issued_prices') }} {%- endmacro %}

{# What a unit can add within the time of operating reserve; null for no limit (Anexo 36 §6.2.3). #}
{% macro operating_reach(units) -%}
    coalesce({{ units }}.operating_reserve_mw, {{ part(units ~ '.ramp_mw_per_hour', parameter('operating_minutes'), 60) }})
{%- endmacro %}

{% macro failure_machines() -%}
    {% for step in [1, 2, 3, 4] %}
        select
            {{ step }} as step,
            {{ parameter('failure_' ~ step ~ '_depth') if step < 4 else 1 }} as depth,
            {{ parameter('failure_' ~ step ~ '_cost') }} as cost_usd
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}
