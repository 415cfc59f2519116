{#
    Returns the columns of a term, which are the columns of every charge's model. A term's amount is quantity × price ×
    factor. It is not rounded to cents, and it is positive where the market pays the party. `parameters` lists the
    parameters that the price and factor came from. A price has six places, unless `is_price_exact` keeps twelve, as a
    price that shares out a cost needs.
#}
{% macro term(
    party, quantity, price, rule, unit='null', node='null', start='null', detail='null', factor=none,
    quality='null', parameters='[]', counterparty="'STABILISATION_FUND'", is_price_exact=false
) -%}
    {%- set value = exact(exact(required(quantity, 'a quantity')) ~ ' * ' ~ six_places(required(price, 'a price'))) -%}
    {%- if is_price_exact -%}
        {%- set value = exact(scaled(required(quantity, 'a quantity'), required(price, 'a price'))) -%}
    {%- endif -%}
    cast({{ party }} as varchar) as party,
    cast({{ unit }} as varchar) as unit,
    cast({{ node }} as varchar) as node,
    cast({{ start }} as timestamp) as start,
    cast({{ detail }} as varchar) as detail,
    {{ exact(quantity) }} as quantity,
    {{ ratio(price) if is_price_exact else six_places(price) }} as price,
    {{ ratio(1 if factor is none else factor) }} as factor,
    {{ exact(scaled(value, required(factor, 'a factor'))) if factor is not none else value }} as amount,
    cast({{ quality }} as varchar) as quality,
    cast({{ parameters }} as varchar[]) as parameters,
    cast({{ rule }} as varchar) as rule,
    cast({{ counterparty }} as varchar) as counterparty
{%- endmacro %}

{#
    Returns the worst quality of reading in a group of rows. From worst to best, the qualities are 'estimated', 'backup'
    and 'measured'.
#}
{% macro worst_quality(quality) -%}
    case
        when bool_or({{ quality }} = 'missing') then 'missing'
        when bool_or({{ quality }} = 'estimated') then 'estimated'
        when bool_or({{ quality }} = 'backup') then 'backup'
        when bool_or({{ quality }} = 'measured') then 'measured'
    end
{%- endmacro %}
