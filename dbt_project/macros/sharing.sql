{# `weight` over `whole` of a quantity, and nothing where the whole is nothing. #}
{% macro part(total, weight, whole) -%}
    if({{ whole }} = 0, 0, {{ six_places(divide(times(total, weight), whole)) }})
{%- endmacro %}

{# A row's part of a quantity. Running totals are rounded, not the parts, so these add up exactly. #}
{% macro apportioned(total, weight, among, order) -%}
    {%- set so_far = 'sum(' ~ weight ~ ') over (partition by ' ~ among ~ ' order by ' ~ order ~ ' rows unbounded preceding)' -%}
    {%- set whole = sum_over(weight, among) -%}
    {{ six_places(part(total, so_far, whole) ~ ' - ' ~ part(total, so_far ~ ' - ' ~ weight, whole)) }}
{%- endmacro %}

{# A row's claim, cut in proportion where all the claims come to more than there is. #}
{% macro rationed(claim, there_is, among, order) -%}
    {%- set claims = sum_over(claim, among) -%}
    if({{ claims }} <= {{ there_is }}, {{ claim }}, {{ apportioned(there_is, claim, among, order) }})
{%- endmacro %}

{% macro sum_over(value, among) -%} sum({{ value }}) over (partition by {{ among }}) {%- endmacro %}

{# The rows of a table with `agent`, `total` and `weight`, each with its `share` in cents, by largest remainder. #}
{% macro shared_in_cents(rows, among) -%}
    select * exclude (exact_cents, whole_cents), {{ cents(
        'sign(total) * (whole_cents + (row_number() over (partition by ' ~ among
        ~ ' order by exact_cents - whole_cents desc, agent) <= abs(total) * 100 - ' ~ sum_over('whole_cents', among)
        ~ ')::integer) * 0.01'
    ) }} as share
    from (
        select *, floor(exact_cents) as whole_cents
        from (
            select *, {{ scaled('abs(total) * 100', divide('weight', 'all_weights')) }} as exact_cents
            from (select *, {{ sum_over('weight', among) }} as all_weights from {{ rows }})
            where all_weights > 0
        )
    )
{%- endmacro %}
