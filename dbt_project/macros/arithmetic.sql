{#
    All arithmetic on energy and money goes through these macros, so that it is exact and rounds at known steps. Each
    macro takes SQL as text and returns SQL. A cast rounds half away from zero.
#}

{# Returns the value rounded to six decimal places, the precision of quantities and prices. #}
{% macro six_places(value) -%} cast({{ value }} as decimal(24, 6)) {%- endmacro %}

{# Returns the value rounded to twelve decimal places, the precision of shares and factors. #}
{% macro ratio(value) -%} cast({{ value }} as decimal(24, 12)) {%- endmacro %}

{# Returns the value as decimal(38, 12), the type in which amounts are added up before they are rounded to cents. #}
{% macro exact(value) -%} cast({{ value }} as decimal(38, 12)) {%- endmacro %}

{# Returns the value rounded to two decimal places. #}
{% macro cents(value) -%} cast({{ value }} as decimal(24, 2)) {%- endmacro %}

{# Returns the exact product of two values, after each is rounded to six places. #}
{% macro times(one, other) -%}
    {{ exact(six_places(one) ~ ' * ' ~ six_places(other)) }}
{%- endmacro %}

{# Returns the sum of `one` × `other` over the rows of a group, with each product as `times` gives it. #}
{% macro sum_of_products(one, other) -%} sum({{ times(one, other) }}) {%- endmacro %}

{# Returns the factor that raises a value by a share. For example, a share of 0.15 gives 1.15. #}
{% macro one_plus(share) -%} 1 + {{ share }} {%- endmacro %}

{# Returns the number of rows in a table, as a subquery. #}
{% macro row_count(table) -%} (select count(*) from {{ table }}) {%- endmacro %}

{#
    Returns the product of two values of twelve places, rounded to twelve places. A single multiplication would overflow
    at 10^14, so the whole part and the fraction of `value` are multiplied separately. The casts are slow, so prefer
    `times` where six places are enough.
#}
{% macro scaled(value, factor) -%}
    {%- set whole = 'cast(' ~ value ~ ' as decimal(26, 0))' -%}
    {%- set rest = 'cast(' ~ exact(value) ~ ' - ' ~ whole ~ ' as decimal(13, 12))' -%}
    if(
        {{ factor }} = 1,
        {{ exact(value) }},
        {{ exact(whole ~ ' * ' ~ ratio(factor)) }} + {{ exact(rest ~ ' * ' ~ ratio(factor)) }}
    )
{%- endmacro %}

{#
    Returns the quotient to twelve places, after the divisor is rounded to six. A zero divisor raises an error. The
    division keeps two spare places, so that the final cast rounds a tie away from zero and not to the even digit.
#}
{% macro divide(dividend, divisor) -%}
    {{ exact('decimal_division(cast(' ~ dividend ~ ' as decimal(30, 12)), ' ~ six_places(divisor) ~ ', 14)') }}
{%- endmacro %}

{# Returns the mean of a group's values to twelve places, or null if every value is null. #}
{% macro mean(value) -%} {{ divide('sum(' ~ value ~ ')', 'nullif(count(' ~ value ~ '), 0)') }} {%- endmacro %}

{# Returns the value. If it is null, raises an error that says "`what` is missing". #}
{% macro required(value, what='a value') -%}
    coalesce({{ value }}, error('{{ what | replace("'", "''") }} is missing'))
{%- endmacro %}

{# Returns the smaller of two values. Raises an error if either is null, which SQL's `least` would ignore. #}
{% macro smaller(one, other) -%} least({{ required(one) }}, {{ required(other) }}) {%- endmacro %}

{# Returns the larger of two values. Raises an error if either is null, which SQL's `greatest` would ignore. #}
{% macro larger(one, other) -%} greatest({{ required(one) }}, {{ required(other) }}) {%- endmacro %}

{# Returns the value, or zero if the value is negative. Raises an error if it is null. #}
{% macro not_below_zero(value) -%} {{ larger(value, 0) }} {%- endmacro %}
