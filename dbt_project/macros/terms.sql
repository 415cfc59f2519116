{#
    The columns of every concept's model. A term is quantity × price × factor, unrounded, and positive where
    the market pays. `parameters` names those that its price and factor came from.
#}
{% macro term(
    party, quantity, price, rule, unit='null', node='null', start='null', detail='null', factor=none,
    quality='null', parameters='[]', counterparty="'STABILISATION_FUND'"
) -%}
    {%- set value = exact(exact(required(quantity, 'a quantity')) ~ ' * ' ~ six_places(required(price, 'a price'))) -%}
    cast({{ party }} as varchar) as party,
    cast({{ unit }} as varchar) as unit,
    cast({{ node }} as varchar) as node,
    cast({{ start }} as timestamp) as start,
    cast({{ detail }} as varchar) as detail,
    {{ exact(quantity) }} as quantity,
    {{ six_places(price) }} as price,
    {{ ratio(factor or 1) }} as factor,
    {{ exact(scaled(value, required(factor, 'a factor'))) if factor else value }} as amount,
    cast({{ quality }} as varchar) as quality,
    cast({{ parameters }} as varchar[]) as parameters,
    cast({{ rule }} as varchar) as rule,
    cast({{ counterparty }} as varchar) as counterparty
{%- endmacro %}

{% macro worst_quality(quality) -%}
    case
        when bool_or({{ quality }} = 'estimated') then 'estimated'
        when bool_or({{ quality }} = 'backup') then 'backup'
        when bool_or({{ quality }} = 'measured') then 'measured'
    end
{%- endmacro %}
