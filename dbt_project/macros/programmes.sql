{# Returns whether the run is of a week or a day, which is dispatched ahead of time from forecasts. #}
{% macro is_programme() -%} {{ is_given('programme_span') }} {%- endmacro %}

{# Returns whether the run is of a day's results, which cover the month so far. #}
{% macro is_results() -%} {{ is_given('results_day') }} {%- endmacro %}

{# Returns a column of the one-row table `programme_span`, such as `valid_to`. #}
{% macro programme_span(column) -%} (select {{ column }} from {{ source('inputs', 'programme_span') }}) {%- endmacro %}

{# Returns whether a moment lies in the week or the day itself, and not in the days that it only looks ahead to. #}
{% macro is_published(moment) -%} {{ moment }} < {{ programme_span('valid_to') }} {%- endmacro %}

{# Returns whether an interval comes from an issued programme, and so was not dispatched by this run. #}
{% macro is_in_force(start) -%}
    {{ start }} in (select held.start from {{ source('inputs', 'in_force_intervals') }} as held)
{%- endmacro %}

{# Returns a subquery of the dates whose predispatch has been issued. A redispatch's own date is one of them. #}
{% macro predispatched_dates() -%}
    (
        select cast(start as date) as date from {{ source('inputs', 'in_force_intervals') }}
        union distinct
        select cast(redispatch_from as date) as date from {{ source('inputs', 'programme_span') }}
        where redispatch_from is not null
    )
{%- endmacro %}

{# Returns the start of the calendar month in which the run begins. For a month, that is the month's own start. #}
{% macro calendar_month() -%} date_trunc('month', {{ month('month_start') }}) {%- endmacro %}

{# Returns whether the dispatch decides the output of a row of `units`. Any other unit is taken as it comes. #}
{% macro is_dispatchable(units) -%}
    (
        {{ units }}.technology in {{ thermal_technologies() }}
        {%- for table in ['water_values', 'water_offers', 'energy_limits'] %}
            or {{ units }}.unit in {{ units_in(table) }}
        {%- endfor %}
        or {{ units }}.unit in (select drawing.unit from {{ source('inputs', 'unit_reservoirs') }} as drawing)
    )
{%- endmacro %}

{#
    Returns a subquery with the columns of `energy`. A programme has no meters, so there a dispatched unit's energy is
    what the dispatch gave it.
#}
{% macro operated_energy() -%}
    (
        select party, start, mwh, quality from {{ ref('energy') }}
        union all
        select chosen.unit as party, chosen.start, {{ energy_of('chosen.mw') }} as mwh, 'estimated' as quality
        from {{ source('solved', 'dispatch') }} as chosen
        inner join {{ ref('dispatched_units') }} as dispatched on chosen.unit = dispatched.unit
        where {{ is_programme() }}
    )
{%- endmacro %}

{#
    Returns a query that joins consecutive intervals into spells. `rows` must have `start`, `finish` and the columns
    `keys`. The result has `keys`, `valid_from`, `valid_to` and the aggregates `figures`.
#}
{% macro spells(rows, keys, figures) -%}
    select {{ keys }}, min(start) as valid_from, max(finish) as valid_to, {{ figures }}
    from (
        select *, count(*) filter (where is_first) over (partition by {{ keys }} order by start) as spell
        from (
            select *, coalesce(lag(finish) over (partition by {{ keys }} order by start) < start, true) as is_first
            from {{ rows }}
        )
    )
    group by {{ keys }}, spell
{%- endmacro %}

{# Returns a query of those charges' unrounded amounts, by date, band, party, unit and node. #}
{% macro amounts_by_day(concepts) -%}
    select
        intervals.date,
        intervals.band,
        terms.party,
        terms.unit,
        terms.node,
        terms.concept,
        {{ exact('sum(terms.quantity)') }} as quantity,
        {{ exact('sum(terms.amount)') }} as amount,
        {{ worst_quality('terms.quality') }} as quality
    from (
        {% for concept in concepts %}
            select '{{ concept }}' as concept, party, unit, node, start, quantity, amount, quality
            from {{ ref(concept) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ) as terms
    left join {{ ref('intervals') }} as intervals on terms.start = intervals.start
    group by all
{%- endmacro %}

{#
    Returns the charges that a day's results hold: those for energy, forced generation and short-term reserve, which
    accrue interval by interval (§3.4.1, ROME art. 52). The other charges need the whole month.
#}
{% macro daily_charges() %}
    {% set names = [
        'spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'non_agent_purchase', 'spot_import',
        'day_ahead_sale', 'day_ahead_purchase', 'contract_transport', 'generated_energy', 'operated_energy',
        'generation_beyond_orders', 'forced_compensation', 'operating_reserve', 'ten_minute_reserve', 'cold_reserve',
        'four_hour_reserve', 'regulating_reserve', 'contract_energy_purchase', 'forced_energy_sale', 'forced_overcost',
    ] %}
    {{ return(names | select('in', charges()) | list) }}
{% endmacro %}
