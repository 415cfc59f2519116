{#
    Returns whether a row comes from a month's own folder, which later months do not read. The file's name plays no
    part.
#}
{% macro is_in_month_folder(file) -%} ({{ file }} like 'inputs/%/%') {%- endmacro %}

{# Returns a subquery, for input checks, of the rows of an input table whose span overlaps the month. #}
{% macro rows_of_month(table) -%}
    (select listed.* from {{ source('inputs', table) }} as listed where {{ touches_month('listed') }})
{%- endmacro %}

{# Returns the same query as `problems`, but with only the first line of each `subject`, such as each unit. #}
{% macro first_problems(given, subject, condition, cause, values, remedy) -%}
    {{ problems(
        given, '(' ~ condition ~ ') qualify row_number() over (partition by ' ~ subject ~ ' order by given.line) = 1',
        cause, values, remedy
    ) }}
{%- endmacro %}
