{# Macros for the models of reserves and of the charges for power. #}

{# Returns whether an input table has a row whose span overlaps the month. #}
{% macro is_given_now(table) -%}
    exists (select 1 from {{ source('inputs', table) }} as spans where {{ touches_month('spans') }})
{%- endmacro %}

{# Returns whether the month has reserves, either as given assignments or as requirements to assign. #}
{% macro has_reserves() -%}
    ({{ is_given_now('reserve_assignments') }} or {{ is_given_now('reserve_requirements') }})
{%- endmacro %}

{# Returns whether demand is charged for power in the month, which takes reserves or given prices of power. #}
{% macro has_power_charges() -%} ({{ has_reserves() }} or {{ is_given_now('power_prices') }}) {%- endmacro %}

{# Returns whether the month's own prices of power are given. If any one is given, then all of them are. #}
{% macro has_published_prices() -%}
    exists (
        select 1 from {{ source('inputs', 'power_prices') }} as published
        where published.kind not like 'seasonal%' and {{ touches_month('published') }}
    )
{%- endmacro %}

{# Returns whether any seasonal price of power is given for the month. #}
{% macro has_seasonal_power_prices() -%}
    exists (
        select 1 from {{ source('inputs', 'power_prices') }} as published
        where published.kind like 'seasonal%' and {{ touches_month('published') }}
    )
{%- endmacro %}

{# Returns the technologies that can hold reserve, thermal and hydro, as a list for `in`. #}
{% macro reserve_technologies() -%} ('TG', 'TV', 'CC', 'DI', 'NU', 'HI', 'HB') {%- endmacro %}

{# Returns the services of short-term reserve, as a list for `in`. #}
{% macro short_term_services() -%} ('operating', 'ten_minute', 'cold', 'four_hour') {%- endmacro %}

{# Returns the fixed charges of transport that `given_charges` can hold, as a list for `in`. #}
{% macro fixed_transport_charges() -%} ('connection', 'capacity', 'complementary') {%- endmacro %}

{# Returns a parameter as an integer, or null if the rules in force do not have it. #}
{% macro whole(name) -%} cast({{ optional_parameter(name) }} as integer) {%- endmacro %}

{#
    Returns whether a week ends in this month. A week's results are settled in the month in which the week ends (Anexo
    39 §7).
#}
{% macro ends_this_month(week_start) -%} {{ is_this_month("date_trunc('month', " ~ week_start ~ ' + 6)') }} {%- endmacro %}

{# Returns the Monday of a day's week. #}
{% macro week_of(day) -%} cast(date_trunc('week', {{ day }}) as date) {%- endmacro %}

{#
    Returns the price of a short-term service under the later text, as a share of the Market's energy price. It is null
    for a service that is not priced in that way.
#}
{% macro later_price_share(service) -%}
    case {{ service }}
        {% for name in ['operating', 'ten_minute', 'cold'] -%}
            when '{{ name }}' then {{ optional_parameter(name ~ '_price_share') }}
        {% endfor -%}
    end
{%- endmacro %}

{#
    Returns the MW that an agreement for forced generation commits (Anexo 14 §3.2). An agreement for more than the share
    `agreement_whole_unit_share` of a unit's capacity commits the whole unit.
#}
{% macro agreed_power(agreed, units) -%}
    if(
        {{ agreed }}.mw > {{ times(units ~ '.capacity_mw', parameter('agreement_whole_unit_share')) }},
        {{ units }}.capacity_mw, {{ agreed }}.mw
    )
{%- endmacro %}

{# Returns whether an ordered start had already been ordered when the last peak of the previous month began. #}
{% macro spans_earlier_peak(starts) -%}
    {{ starts }}.valid_from <= {{ month('month_start') }} - to_hours(24 - {{ whole('peak_first_hour') }})
{%- endmacro %}

{# Returns a query of the terms for those rows of `reserve_earnings` that meet a condition. #}
{% macro earnings(condition) -%}
    select
        {{ term(
            party='agent', unit='unit', node='node', start='start', detail='detail', quantity='quantity', price='price',
            factor='factor', parameters='parameters', rule='rule', counterparty="'POWER_FUND'"
        ) }}
    from {{ ref('reserve_earnings') }}
    where {{ condition }}
{%- endmacro %}

{# Returns a query of the terms that pay for one reserve service, except pay that is credited to a consumer. #}
{% macro earned(service) -%} {{ earnings("service = '" ~ service ~ "' and not is_credit") }} {%- endmacro %}

{#
    Returns a query of the terms of one of demand's three charges for power. It has both the initial charges and the
    parts that contracts move from one agent to another.
#}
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

{#
    Returns a query of the terms of a charge whose amounts come from the input table `given_charges`. Such a charge is
    defined in an annex that the project does not have.
#}
{% macro given_amount(charge, article, account) -%}
    select
        {{ term(
            party='agent', quantity='-amount', price=1, rule="'Res. 545/99 " ~ article ~ "'",
            counterparty="'" ~ account ~ "'"
        ) }}
    from {{ source('inputs', 'given_charges') }}
    where charge = '{{ charge }}' and {{ is_this_month('month') }}
{%- endmacro %}

{#
    Returns a query, for input checks, of the month's rows of a table that names units. Each row also has its unit's
    `owner`, `technology` and `capacity_mw`.
#}
{% macro with_unit(table) -%}
    select listed.*, units.agent as owner, units.technology, units.capacity_mw
    from {{ source('inputs', table) }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    where {{ touches_month('listed') }}
{%- endmacro %}
