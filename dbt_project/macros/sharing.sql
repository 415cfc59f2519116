{# Returns `total` × `weight` ÷ `whole` to six places, or zero where `whole` is zero. #}
{% macro part(total, weight, whole) -%}
    if({{ whole }} = 0, 0, {{ six_places(divide(times(total, weight), whole)) }})
{%- endmacro %}

{#
    Returns a row's part of `total`, in proportion to its weight in its group. `among` lists the columns that define the
    group, and `order` those that sort it. Each part is the difference of two rounded running totals, so the parts add
    up to the total exactly.
#}
{% macro apportioned(total, weight, among, order) -%}
    {%- set so_far = 'sum(' ~ weight ~ ') over (partition by ' ~ among ~ ' order by ' ~ order ~ ' rows unbounded preceding)' -%}
    {%- set whole = sum_over(weight, among) -%}
    {{ six_places(part(total, so_far, whole) ~ ' - ' ~ part(total, so_far ~ ' - ' ~ weight, whole)) }}
{%- endmacro %}

{#
    Returns a row's claim. If the claims of its group come to more than `there_is`, returns the row's part of `there_is`
    instead, in proportion to its claim.
#}
{% macro rationed(claim, there_is, among, order) -%}
    {%- set claims = sum_over(claim, among) -%}
    if({{ claims }} <= {{ there_is }}, {{ claim }}, {{ apportioned(there_is, claim, among, order) }})
{%- endmacro %}

{# Returns the sum of a value over the rows that have the same values in the columns `among`. #}
{% macro sum_over(value, among) -%} sum({{ value }}) over (partition by {{ among }}) {%- endmacro %}

{#
    Returns a query of `rows`, each with its `share` of the total in whole cents. The rows must have `agent`, `total`
    and `weight`. Spare cents go to the largest remainders, so a group's shares add up to its total. A group whose
    weights add up to zero is left out.
#}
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
