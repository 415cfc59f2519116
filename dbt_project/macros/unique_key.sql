{#
    A generic test of a table's grain. It selects each combination of `columns` that stands on more than one row.
    Nulls count as equal, so a key may have optional columns, such as the `unit` of a term.
#}
{% test unique_key(model, columns) %}
    select
        {{ columns | join(', ') }},
        count(*) as times
    from {{ model }}
    group by all
    having count(*) > 1
{% endtest %}

{# A generic test for a table that has one row for the whole month or season, or none. #}
{% test at_most_one_row(model) %}
    select count(*) as times
    from {{ model }}
    having count(*) > 1
{% endtest %}
