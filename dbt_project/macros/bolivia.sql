{# CV in an hour of `unit_conditions`, at that heat rate (ROME arts. 25, 27). #}
{% macro variable_cost(heat_rate) -%}
    {{ six_places(scaled(times('fuel_price', heat_rate), 'own_use_factor') ~ ' + maintenance_cost') }}
{%- endmacro %}

{# That part of the way from one value to another. #}
{% macro between(one, other, way) -%} {{ six_places(one ~ ' + ' ~ scaled('(' ~ other ~ ' - ' ~ one ~ ')', way)) }} {%- endmacro %}

{# Each rating of a unit, with the temperatures that it serves and the next one's figures. #}
{% macro rating_brackets() -%}
    select
        *,
        if(row_number() over warmer = 1, -1000, celsius) as from_celsius,
        lead(celsius, 1, 1000) over warmer as to_celsius,
        {% for name in ['capacity_mw', 'heat_rate_50', 'heat_rate_75', 'heat_rate_100'] -%}
            lead({{ name }}, 1, {{ name }}) over warmer as next_{{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ source('inputs', 'unit_ratings') }}
    window warmer as (partition by unit order by celsius)
{%- endmacro %}

{% macro rated(name, celsius) -%}
    {{ between(
        'ratings.' ~ name, 'ratings.next_' ~ name,
        divide('greatest(' ~ celsius ~ ' - ratings.celsius, 0)', 'ratings.to_celsius - ratings.celsius')
    ) }}
{%- endmacro %}

{% macro spot_term(party, quantity, price, article, unit='null', node='null', start='null', detail='null', quality='null') -%}
    {{ term(
        party, quantity, price, "'ROME art. " ~ article ~ "'", unit, node, start, detail, quality=quality,
        counterparty="'SPOT_MARKET'"
    ) }}
{%- endmacro %}

{# A row of `capacity_terms`, from rows that have `month`. #}
{% macro capacity_term(concept, party, quantity, price, month='month', unit='null', node='null', detail='null', factor=1) -%}
    {{ month }} as month,
    '{{ concept }}' as concept,
    {{ party }} as party,
    cast({{ unit }} as varchar) as unit,
    cast({{ node }} as varchar) as node,
    cast({{ detail }} as varchar) as detail,
    {{ exact(quantity) }} as quantity,
    {{ ratio(price) }} as price,
    {{ ratio(factor) }} as factor
{%- endmacro %}

{% macro capacity_concept(concept, article, parameters='[]') -%}
    select
        {{ term(
            'party', 'quantity', 'price', "'ROME art. " ~ article ~ "'", 'unit', 'node', detail='detail', factor='factor',
            parameters=parameters, counterparty="'SPOT_MARKET'", is_price_exact=true
        ) }}
    from {{ ref('capacity_terms') }}
    where concept = '{{ concept }}' and {{ is_this_month('month') }}
{%- endmacro %}

{% macro capacity_concepts() -%}
    (
        'firm_capacity_pay', 'cold_reserve_pay', 'generated_peak_pay', 'peak_purchase', 'contract_peak_purchase',
        'cold_reserve_charge', 'capacity_credit', 'peak_tariff_income', 'consumer_toll', 'peak_toll_income'
    )
{%- endmacro %}
