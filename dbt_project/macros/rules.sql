{# Returns a parameter's value, or null if the rules in force do not have it. #}
{% macro optional_parameter(name) -%}
    (select value from {{ source('inputs', 'parameters_in_force') }} where parameter = '{{ name }}')
{%- endmacro %}

{# Returns a parameter's value. Raises an error if the rules in force do not have it. #}
{% macro parameter(name) -%}
    {{ required(optional_parameter(name), 'the parameter ' ~ name) }}
{%- endmacro %}

{# Returns a column of the one-row table `month`, such as `month_start` or `market_node`. #}
{% macro month(column) -%} (select {{ column }} from {{ source('inputs', 'month') }}) {%- endmacro %}

{# Returns whether a rule set applies, either as the month's own or as one on which the month's own is built. #}
{% macro in_force(rule_set) -%} list_contains({{ month('rule_sets') }}, '{{ rule_set }}') {%- endmacro %}

{# Returns whether an input table has any row. #}
{% macro is_given(table) -%} exists (select 1 from {{ source('inputs', table) }}) {%- endmacro %}

{# Returns whether prices come from the dispatch, which they do unless `market_prices` is given. #}
{% macro is_dispatched() -%} not {{ is_given('market_prices') }} {%- endmacro %}

{# Returns whether the month is dispatched over the lines of the grid. #}
{% macro has_network() -%} ({{ is_given('lines') }} and {{ is_dispatched() }}) {%- endmacro %}

{# Returns the length of a spot interval in minutes. It is a subquery, so that it is cast once and not for each row. #}
{% macro interval_minutes() -%} (select cast({{ parameter('spot_interval_minutes') }} as integer)) {%- endmacro %}

{# Returns the length of a spot interval in hours. It is a subquery for the same reason. #}
{% macro interval_hours() -%} (select {{ six_places(interval_minutes() ~ ' / 60') }}) {%- endmacro %}

{# Returns the mean power in MW of one interval's energy in MWh. #}
{% macro power(mwh) -%} {{ six_places('(' ~ mwh ~ ') * (60 // ' ~ interval_minutes() ~ ')') }} {%- endmacro %}

{# Returns the energy in MWh of a power in MW that lasts one interval. #}
{% macro energy_of(mw) -%} {{ six_places(times(mw, interval_hours())) }} {%- endmacro %}

{# Returns the number of hours in the month. #}
{% macro hours_in_month() -%}
    (select date_diff('hour', month_start, month_end) from {{ source('inputs', 'month') }})
{%- endmacro %}

{# Returns whether a date or time is the start of the month that is being settled. #}
{% macro is_this_month(column) -%} {{ column }} = {{ month('month_start') }} {%- endmacro %}

{# Returns the start of the spot interval that contains a moment. #}
{% macro interval_of(moment) -%} {{ moment }} - to_minutes(minute({{ moment }}) % {{ interval_minutes() }}) {%- endmacro %}

{# Returns the thermal technologies, nuclear included, as a list for `in`. #}
{% macro thermal_technologies() -%} ('TG', 'TV', 'CC', 'DI', 'NU') {%- endmacro %}

{# Returns whether a moment lies in a span, which includes its `valid_from` and excludes its `valid_to`. #}
{% macro within(moment, span) -%}
    ({{ moment }} >= {{ span }}.valid_from and {{ moment }} < {{ span }}.valid_to)
{%- endmacro %}

{# Returns whether a span overlaps the month. #}
{% macro touches_month(span) -%}
    {{ span }}.valid_from < {{ month('month_end') }} and {{ span }}.valid_to > {{ month('month_start') }}
{%- endmacro %}

{#
    Returns whether a value lies from `first` up to, but excluding, `end`, on a scale that wraps round, such as the
    hours of a day. For example, the hours from 23 to 5 include 23, 0 and 4.
#}
{% macro in_cycle(value, first, end) -%}
    if({{ first }} <= {{ end }}, {{ value }} >= {{ first }} and {{ value }} < {{ end }}, {{ value }} >= {{ first }} or {{ value }} < {{ end }})
{%- endmacro %}

{# Returns whether a day lies in the months from the parameter SEASON_first_month through SEASON_last_month. #}
{% macro in_season(day, season) -%}
    {{ in_cycle('month(' ~ day ~ ')', parameter(season ~ '_first_month'), parameter(season ~ '_last_month') ~ ' + 1') }}
{%- endmacro %}

{# Returns a moment as text for a message, such as "2020-02-03 14:00". #}
{% macro stamp(moment) -%} strftime({{ moment }}, '%Y-%m-%d %H:%M') {%- endmacro %}

{#
    Returns a number as text, with up to six decimal places and no trailing zeros. In a built-in check, the decimal
    point is translated like any other text. In a model it stays a point.
#}
{% macro figure(value) -%}
    replace(rtrim(rtrim(cast({{ six_places(value) }} as varchar), '0'), '.'), '.', $$.$$)
{%- endmacro %}

{# Returns the path of an input table's first file for a message, or its usual path if the table has no rows. #}
{% macro file_of(table) -%}
    coalesce((select min(file) from {{ source('inputs', table) }}), 'inputs/{{ table }}.csv')
{%- endmacro %}

{#
    Returns a query, for input checks, with the file, line, cause and remedy of each row of `given` that meets a
    condition. `cause` and `remedy` are texts between pairs of dollar signs. `values` is the SQL that fills the
    placeholders of `cause`, or none.
#}
{% macro problems(given, condition, cause, values, remedy) -%}
    select
        given.file,
        given.line,
        {% if values %}format({{ cause }}, {{ values }}){% else %}{{ cause }}{% endif %} as cause,
        {{ remedy }} as remedy
    from {{ given }} as given
    where {{ condition }}
{%- endmacro %}

{# Returns a query of the month's rows of an input table that names agents, each with its `agent_kind`. #}
{% macro with_agent_kind(table) -%}
    select listed.*, agents.kind as agent_kind
    from {{ source('inputs', table) }} as listed
    left join {{ source('inputs', 'agents') }} as agents on listed.agent = agents.agent
    where {{ touches_month('listed') }}
{%- endmacro %}
