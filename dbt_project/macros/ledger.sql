{#
    The ledger of those charges. It adds up the terms of each party, unit and charge, and rounds the sum once to the
    cent. It then adds the opposite amount in the account of the line's counterparty, so that the ledger sums to zero.
#}
{% macro ledger_of(concepts) -%}
    with terms as (
        {% for concept in concepts %}
            select
                '{{ concept }}' as concept,
                party,
                unit,
                quantity,
                amount,
                quality,
                rule,
                counterparty
            from {{ ref(concept) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    lines as (
        select
            party,
            unit,
            concept,
            {{ six_places('sum(quantity)') }} as quantity,
            {{ cents('sum(amount)') }} as amount,
            rule,
            {{ worst_quality('quality') }} as quality,
            counterparty
        from terms
        group by party, unit, concept, rule, counterparty
    )

    select
        party,
        unit,
        concept,
        quantity,
        amount,
        rule,
        quality,
        counterparty
    from lines
    union all
    select
        counterparty as party,
        null as unit,
        concept,
        {{ six_places('-sum(quantity)') }} as quantity,
        {{ cents('-sum(amount)') }} as amount,
        rule,
        {{ worst_quality('quality') }} as quality,
        null as counterparty
    from lines
    group by lines.counterparty, concept, rule
{%- endmacro %}

{# An empty table with those columns. A country uses it where shared models read a table that its rules lack. #}
{% macro no_rows(columns) -%}
    select {% for name, kind in columns.items() %}cast(null as {{ kind }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    where false
{%- endmacro %}

{# The rows of `market_prices` that no rule computes: prices given as an input, or kept from the last revision. #}
{% macro standing_prices() -%}
    select
        given.area,
        intervals.start,
        given.price,
        given.price as marginal_cost,
        'given' as set_by
    from {{ source('inputs', 'market_prices') }} as given
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'given') }}
    where not {{ is_given('issued_market_prices') }}
    union all
    select
        area,
        start,
        price,
        marginal_cost,
        set_by
    from {{ source('inputs', 'issued_market_prices') }}
{%- endmacro %}
