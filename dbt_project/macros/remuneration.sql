{# Shared by the models of Res. 31/2020. #}

{% macro season() -%}
    case
        when {{ in_season(month('month_start'), 'summer') }} then 'summer'
        when {{ in_season(month('month_start'), 'winter') }} then 'winter'
        else 'rest'
    end
{%- endmacro %}

{% macro remuneration_start() -%}
    make_date(cast({{ parameter('remuneration_first_year') }} as integer), cast({{ parameter('remuneration_first_month') }} as integer), 1)
{%- endmacro %}

{% macro is_quarters_last_month() -%}
    (month({{ month('month_start') }}) + 12 - {{ optional_parameter('summer_first_month') }}) % 3 = 2
{%- endmacro %}

{# The names of a term's parameters, with those that move every tariff. Nulls are dropped. #}
{% macro priced_by(names) -%}
    list_filter([{{ names }}, 'generator_price_factor', 'indexation'], lambda name: name is not null)
{%- endmacro %}
