{# Macros for the models of Res. 31/2020. #}

{# Returns the month's season for the prices of power: 'summer', 'winter' or 'rest'. #}
{% macro season() -%}
    case
        when {{ in_season(month('month_start'), 'summer') }} then 'summer'
        when {{ in_season(month('month_start'), 'winter') }} then 'winter'
        else 'rest'
    end
{%- endmacro %}

{# Returns the first day of the first month that the resolution pays. #}
{% macro remuneration_start() -%}
    make_date(cast({{ parameter('remuneration_first_year') }} as integer), cast({{ parameter('remuneration_first_month') }} as integer), 1)
{%- endmacro %}

{# Returns whether this month is the last of its quarter. Quarters are counted from the first month of summer. #}
{% macro is_quarters_last_month() -%}
    (month({{ month('month_start') }}) + 12 - {{ optional_parameter('summer_first_month') }}) % 3 = 2
{%- endmacro %}

{#
    Returns the list of the parameters behind a term: the given names, and the two that adjust every price of the
    resolution. `names` is SQL, separated by commas, and a name that is null is dropped.
#}
{% macro priced_by(names) -%}
    list_filter([{{ names }}, 'generator_price_factor', 'indexation'], lambda name: name is not null)
{%- endmacro %}
