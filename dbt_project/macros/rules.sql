{# Null where the rule set in force has no such parameter. #}
{% macro optional_parameter(name) -%}
    (select value from {{ source('inputs', 'parameters_in_force') }} where parameter = '{{ name }}')
{%- endmacro %}

{% macro parameter(name) -%}
    {{ required(optional_parameter(name), 'the parameter ' ~ name) }}
{%- endmacro %}

{% macro month(column) -%} (select {{ column }} from {{ source('inputs', 'month') }}) {%- endmacro %}

{% macro in_force(rule_set) -%} list_contains({{ month('rule_sets') }}, '{{ rule_set }}') {%- endmacro %}

{% macro is_given(table) -%} exists (select 1 from {{ source('inputs', table) }}) {%- endmacro %}

{% macro is_dispatched() -%} not {{ is_given('market_prices') }} {%- endmacro %}

{% macro has_network() -%} ({{ is_given('lines') }} and {{ is_dispatched() }}) {%- endmacro %}

{# As subqueries, these are cast once and not for each row. #}
{% macro interval_minutes() -%} (select cast({{ parameter('spot_interval_minutes') }} as integer)) {%- endmacro %}

{% macro interval_hours() -%} (select {{ six_places(interval_minutes() ~ ' / 60') }}) {%- endmacro %}

{# The mean power of an interval's energy. #}
{% macro power(mwh) -%} {{ six_places('(' ~ mwh ~ ') * (60 // ' ~ interval_minutes() ~ ')') }} {%- endmacro %}

{% macro energy_of(mw) -%} {{ six_places(times(mw, interval_hours())) }} {%- endmacro %}

{% macro hours_in_month() -%}
    (select date_diff('hour', month_start, month_end) from {{ source('inputs', 'month') }})
{%- endmacro %}

{% macro is_this_month(column) -%} {{ column }} = {{ month('month_start') }} {%- endmacro %}

{% macro interval_of(moment) -%} {{ moment }} - to_minutes(minute({{ moment }}) % {{ interval_minutes() }}) {%- endmacro %}

{% macro thermal_technologies() -%} ('TG', 'TV', 'CC', 'DI', 'NU') {%- endmacro %}

{% macro within(moment, span) -%}
    {{ moment }} >= {{ span }}.valid_from and {{ moment }} < {{ span }}.valid_to
{%- endmacro %}

{% macro touches_month(span) -%}
    {{ span }}.valid_from < {{ month('month_end') }} and {{ span }}.valid_to > {{ month('month_start') }}
{%- endmacro %}

{# From `first` up to, but excluding, `end`, on a dial that wraps round: hours of a day, months of a year. #}
{% macro in_cycle(value, first, end) -%}
    if({{ first }} <= {{ end }}, {{ value }} >= {{ first }} and {{ value }} < {{ end }}, {{ value }} >= {{ first }} or {{ value }} < {{ end }})
{%- endmacro %}

{% macro in_season(day, season) -%}
    {{ in_cycle('month(' ~ day ~ ')', parameter(season ~ '_first_month'), parameter(season ~ '_last_month') ~ ' + 1') }}
{%- endmacro %}

{# For messages. #}
{% macro stamp(moment) -%} strftime({{ moment }}, '%Y-%m-%d %H:%M') {%- endmacro %}

{% macro figure(value) -%} rtrim(rtrim(cast({{ six_places(value) }} as varchar), '0'), '.') {%- endmacro %}

{% macro file_of(table) -%}
    coalesce((select min(file) from {{ source('inputs', table) }}), 'inputs/{{ table }}.csv')
{%- endmacro %}

{# For input checks: the rows of `given` that meet a condition. `cause` is a format, and `values` fill it. #}
{% macro problems(given, condition, cause, values, remedy) -%}
    select
        given.file,
        given.line,
        format('{{ cause | replace("'", "''") }}', {{ values }}) as cause,
        '{{ remedy | replace("'", "''") }}' as remedy
    from {{ given }} as given
    where {{ condition }}
{%- endmacro %}

{# The month's rows of an input table that names an agent, each with its `agent_kind`. #}
{% macro with_agent_kind(table) -%}
    select listed.*, agents.kind as agent_kind
    from {{ source('inputs', table) }} as listed
    left join {{ source('inputs', 'agents') }} as agents on listed.agent = agents.agent
    where {{ touches_month('listed') }}
{%- endmacro %}
