{# Returns a liquid fuel's price at La Plata (PLAP) in US dollars, from its New York price (Anexo 13 §5.2.1). #}
{% macro la_plata_price(fuel, month, new_york, sea_freight) -%}
    {%- set charges = parameter('import_charges_per_m3') -%}
    if(
        {{ is_imported(fuel, month) }},
        {{ scaled('(' ~ new_york ~ ' + ' ~ sea_freight ~ ')', '1 + ' ~ parameter('import_surcharge_share')) }} + if(
            {{ fuel }} = 'gas_oil',
            {{ exact(charges) }},
            {{ divide(charges, parameter('fuel_oil_density')) }} + if(
                {{ parameter('fuel_oil_low_sulphur_share') }} < {{ parameter('fuel_oil_additive_below_share') }},
                {{ parameter('fuel_oil_additive') }}, 0
            )
        ),
        {{ new_york }} + {{ parameter('fuel_oil_local_margin') }}
    )
{%- endmacro %}

{#
    Returns whether a liquid fuel is priced as an import in that month: gas oil always, and fuel oil in its import
    season.
#}
{% macro is_imported(fuel, month) -%} ({{ fuel }} = 'gas_oil' or {{ in_season(month, 'fuel_oil_import') }}) {%- endmacro %}

{#
    Returns the price of carrying fuel to a plant in that month (Anexo 13 §4). The query must join the plant's own row
    as `freights` and the default row as `defaults`. A winter price applies in the import season of fuel oil.
#}
{% macro freight(month) -%}
    if(
        {{ in_season(month, 'fuel_oil_import') }},
        coalesce(freights.winter_price, freights.price, defaults.winter_price, defaults.price),
        coalesce(freights.price, defaults.price)
    )
{%- endmacro %}
