{# Shared by the models of reserves and of the charges for power. #}

{% macro is_given_now(table) -%}
    exists (select 1 from {{ source('inputs', table) }} as spans where {{ touches_month('spans') }})
{%- endmacro %}

{% macro has_reserves() -%}
    ({{ is_given_now('reserve_assignments') }} or {{ is_given_now('reserve_requirements') }})
{%- endmacro %}

{% macro has_power_charges() -%} ({{ has_reserves() }} or {{ is_given_now('power_prices') }}) {%- endmacro %}

{# Whether any of the month's own prices is published, and so all of them are. #}
{% macro has_published_prices() -%}
    exists (
        select 1 from {{ source('inputs', 'power_prices') }} as published
        where published.kind not like 'seasonal%' and {{ touches_month('published') }}
    )
{%- endmacro %}

{% macro has_seasonal_power_prices() -%}
    exists (
        select 1 from {{ source('inputs', 'power_prices') }} as published
        where published.kind like 'seasonal%' and {{ touches_month('published') }}
    )
{%- endmacro %}

{% macro reserve_technologies() -%} ('TG', 'TV', 'CC', 'DI', 'NU', 'HI', 'HB') {%- endmacro %}

{% macro short_term_services() -%} ('operating', 'ten_minute', 'cold', 'four_hour') {%- endmacro %}

{% macro fixed_transport_charges() -%} ('connection', 'capacity', 'complementary') {%- endmacro %}

{% macro whole(name) -%} cast({{ optional_parameter(name) }} as integer) {%- endmacro %}

{# Weekly results fall in the month in which the week ends (Anexo 39 §7). #}
{% macro ends_this_month(week_start) -%} {{ is_this_month("date_trunc('month', " ~ week_start ~ ' + 6)') }} {%- endmacro %}

{% macro week_of(day) -%} cast(date_trunc('week', {{ day }}) as date) {%- endmacro %}

{# The later text's price of a short-term service, as a part of the Market's energy price. #}
{% macro later_price_share(service) -%}
    case {{ service }}
        {% for name in ['operating', 'ten_minute', 'cold'] -%}
            when '{{ name }}' then {{ optional_parameter(name ~ '_price_share') }}
        {% endfor -%}
    end
{%- endmacro %}

{# The power that an agreement for forced generation commits: beyond a share of the unit, all of it (Anexo 14 §3.2). #}
{% macro agreed_power(agreed, units) -%}
    if(
        {{ agreed }}.mw > {{ times(units ~ '.capacity_mw', parameter('agreement_whole_unit_share')) }},
        {{ units }}.capacity_mw, {{ agreed }}.mw
    )
{%- endmacro %}

{# Whether an ordered start had been given when the last peak of the month before began. #}
{% macro spans_earlier_peak(starts) -%}
    {{ starts }}.valid_from <= {{ month('month_start') }} - to_hours(24 - {{ whole('peak_first_hour') }})
{%- endmacro %}

{# The terms of those rows of `reserve_earnings`. #}
{% macro earnings(condition) -%}
    select
        {{ term(
            party='agent', unit='unit', node='node', start='start', detail='detail', quantity='quantity', price='price',
            factor='factor', parameters='parameters', rule='rule', counterparty="'POWER_FUND'"
        ) }}
    from {{ ref('reserve_earnings') }}
    where {{ condition }}
{%- endmacro %}

{% macro earned(service) -%} {{ earnings("service = '" ~ service ~ "' and not is_credit") }} {%- endmacro %}

{# The terms of one of demand's three charges, before and after contracts move it. #}
{% macro charged(charge) -%}
    select
        {{ term(
            party='agent', node='node', detail='detail', quantity='-quantity', price='price', factor='factor',
            quality='quality', rule='rule', counterparty="'POWER_FUND'", is_price_exact=true
        ) }}
    from (
        select agent, node, detail, quantity, price, factor, quality, rule, charge
        from {{ ref('initial_power_charges') }}
        union all by name
        select * from {{ ref('passed_power_charges') }}
    )
    where charge = '{{ charge }}'
{%- endmacro %}

{# The terms of an amount that an annex we lack would give. #}
{% macro given_amount(charge, article, account) -%}
    select
        {{ term(
            party='agent', quantity='-amount', price=1, rule="'Res. 545/99 " ~ article ~ "'",
            counterparty="'" ~ account ~ "'"
        ) }}
    from {{ source('inputs', 'given_charges') }}
    where charge = '{{ charge }}' and {{ is_this_month('month') }}
{%- endmacro %}

{# For input checks: the month's rows of a table that names a unit, each with that unit's owner and technology. #}
{% macro with_unit(table) -%}
    select listed.*, units.agent as owner, units.technology, units.capacity_mw
    from {{ source('inputs', table) }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    where {{ touches_month('listed') }}
{%- endmacro %}
