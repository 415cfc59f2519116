{# All arithmetic on energy and money goes through these. Casts round half away from zero. #}

{% macro six_places(value) -%} cast({{ value }} as decimal(24, 6)) {%- endmacro %}

{% macro ratio(value) -%} cast({{ value }} as decimal(24, 12)) {%- endmacro %}

{# The working type, in which amounts are added up before they are rounded. #}
{% macro exact(value) -%} cast({{ value }} as decimal(38, 12)) {%- endmacro %}

{% macro cents(value) -%} cast({{ value }} as decimal(24, 2)) {%- endmacro %}

{# The exact product of two values of six places. #}
{% macro times(one, other) -%}
    {{ exact(six_places(one) ~ ' * ' ~ six_places(other)) }}
{%- endmacro %}

{# The product of two values of twelve places. In one step it would overflow at 10^14. Its casts are slow. #}
{% macro scaled(value, factor) -%}
    {%- set whole = 'cast(' ~ value ~ ' as decimal(26, 0))' -%}
    {%- set rest = 'cast(' ~ exact(value) ~ ' - ' ~ whole ~ ' as decimal(13, 12))' -%}
    if(
        {{ factor }} = 1,
        {{ exact(value) }},
        {{ exact(whole ~ ' * ' ~ ratio(factor)) }} + {{ exact(rest ~ ' * ' ~ ratio(factor)) }}
    )
{%- endmacro %}

{# To twelve places, by a divisor of six. A zero divisor raises. Two spare places keep ties from going to even. #}
{% macro divide(dividend, divisor) -%}
    {{ exact('decimal_division(cast(' ~ dividend ~ ' as decimal(30, 12)), ' ~ six_places(divisor) ~ ', 14)') }}
{%- endmacro %}

{% macro mean(value) -%} {{ divide('sum(' ~ value ~ ')', 'nullif(count(' ~ value ~ '), 0)') }} {%- endmacro %}

{% macro required(value, what='a value') -%}
    coalesce({{ value }}, error('{{ what }} is missing'))
{%- endmacro %}

{# `least` and `greatest` would pass over a missing value. #}
{% macro smaller(one, other) -%} least({{ required(one) }}, {{ required(other) }}) {%- endmacro %}

{% macro larger(one, other) -%} greatest({{ required(one) }}, {{ required(other) }}) {%- endmacro %}

{% macro not_below_zero(value) -%} {{ larger(value, 0) }} {%- endmacro %}
