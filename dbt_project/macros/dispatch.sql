{# Returns the part of a span's quantity that falls in the month, in proportion to the span's hours. #}
{% macro months_part(quantity, span) -%}
    {%- set kept = "date_diff('hour', " ~ first_in_month(span) ~ ', ' ~ end_in_month(span) ~ ')' -%}
    {{ divide(times(quantity, kept), "date_diff('hour', " ~ span ~ '.valid_from, ' ~ span ~ '.valid_to)') }}
{%- endmacro %}

{# Returns the start of a span, or the start of the month if that is later. #}
{% macro first_in_month(span) -%} greatest({{ span }}.valid_from, {{ month('month_start') }}) {%- endmacro %}

{# Returns the end of a span, or the end of the month if that is earlier. #}
{% macro end_in_month(span) -%} least({{ span }}.valid_to, {{ month('month_end') }}) {%- endmacro %}

{# Returns a subquery of the units that an input table lists for any part of the month. #}
{% macro units_in(table) -%}
    (select spans.unit from {{ source('inputs', table) }} as spans where {{ touches_month('spans') }})
{%- endmacro %}

{#
    Returns the name of a reservoir's store, as messages and exports show it. A store is any limited stock that the
    dispatch draws on.
#}
{% macro reservoir_store(code) -%} ('reservoir ' || {{ code }}) {%- endmacro %}

{# Returns the name of a plant's store of fuel, such as "gas quota of NORTE". `rows` has `fuel` and `plant`. #}
{% macro fuel_store(kind, rows) -%} concat_ws(' ', {{ rows }}.fuel, '{{ kind }} of', {{ rows }}.plant) {%- endmacro %}

{# Returns the name of the store that stands for a unit's limit of energy. #}
{% macro energy_store(unit) -%} ('energy limit of ' || {{ unit }}) {%- endmacro %}

{# Returns the fuel that a unit burns for one MWh, in the fuel's own unit of measure. #}
{% macro fuel_per_mwh(burned, fuels) -%}
    {{ divide(burned ~ '.heat_rate_kcal_per_kwh * 1000', fuels ~ '.heating_value_kcal') }}
{%- endmacro %}

{#
    Returns 99% of a cost. Given the cost of the first failure machine, this is the highest bid of demand that may take
    only surplus energy.
#}
{% macro below_failure(cost) -%} {{ times(cost, 0.99) }} {%- endmacro %}

{#
    Returns a query with one row per thermal unit, interval and cost block that the unit's output reaches. The row has
    the MW in that block, and the block's cheapest fuel. The technical minimum is block 0.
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

{# Returns a query of what the dispatch chose for every unit, pump, trade and block of flexible demand. #}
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

{#
    Returns a query with one row per dispatched unit and interval, beside the unit's output and state in the interval
    before. Where the unit starts or stops, `hours_before` is how long it had been in its previous state.
#}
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

    -- The intervals in which a unit starts or stops. With no record of the month before, no minimum time binds it.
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

{#
    Returns whether this run solved the dispatch. A run that keeps the issued prices also keeps the issued schedule,
    which the current inputs need not fit.
#}
{% macro is_solved_now() -%} not {{ is_given('issued_prices') }} {%- endmacro %}

{#
    Returns the MW that a unit can add within the response time of operating reserve, or null if the unit has no limit
    (Anexo 36 §6.2.3).
#}
{% macro operating_reach(units) -%}
    coalesce({{ units }}.operating_reserve_mw, {{ part(units ~ '.ramp_mw_per_hour', parameter('operating_minutes'), 60) }})
{%- endmacro %}

{#
    Returns a query of the four failure machines, which stand for unserved demand in the dispatch. Each has its `step`,
    its `depth` as a share of demand, and its cost in US dollars per MWh.
#}
{% macro failure_machines() -%}
    {% for step in [1, 2, 3, 4] %}
        select
            {{ step }} as step,
            {{ parameter('failure_' ~ step ~ '_depth') if step < 4 else 1 }} as depth,
            {{ parameter('failure_' ~ step ~ '_cost') }} as cost_usd
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}
