{#
    Returns a unit's variable cost (CV) per MWh at the given heat rate (ROME arts. 25, 27). The rows must have
    `fuel_price`, `own_use_factor` and `maintenance_cost`, as those of `unit_conditions` do.
#}
{% macro variable_cost(heat_rate) -%}
    {{ six_places(scaled(times('fuel_price', heat_rate), 'own_use_factor') ~ ' + maintenance_cost') }}
{%- endmacro %}

{# Returns the linear interpolation between two values: `one` where `way` is 0, and `other` where `way` is 1. #}
{% macro between(one, other, way) -%} {{ six_places(one ~ ' + ' ~ scaled('(' ~ other ~ ' - ' ~ one ~ ')', way)) }} {%- endmacro %}

{#
    Returns a query of each rating of a unit, with the range of temperatures that the rating serves (`from_celsius` and
    `to_celsius`) and the figures of the next warmer rating (`next_capacity_mw` and so on).
#}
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

{#
    Returns a unit's figure, such as `capacity_mw`, interpolated at a temperature. The query must join the matching row
    of `rating_brackets` as `ratings`. Below the coldest rating, the figure is that rating's.
#}
{% macro rated(name, celsius) -%}
    {{ between(
        'ratings.' ~ name, 'ratings.next_' ~ name,
        divide('greatest(' ~ celsius ~ ' - ratings.celsius, 0)', 'ratings.to_celsius - ratings.celsius')
    ) }}
{%- endmacro %}

{# Returns the columns of a term whose counterparty is the spot market, and whose rule is that article of the ROME. #}
{% macro spot_term(party, quantity, price, article, unit='null', node='null', start='null', detail='null', quality='null') -%}
    {{ term(
        party, quantity, price, "'ROME art. " ~ article ~ "'", unit, node, start, detail, quality=quality,
        counterparty="'SPOT_MARKET'"
    ) }}
{%- endmacro %}

{# Returns the columns of a row of `capacity_terms`. Unless `month` is given, the rows must have a column `month`. #}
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

{# Returns a query of this month's terms of one concept of `capacity_terms`. #}
{% macro capacity_concept(concept, article, parameters='[]') -%}
    select
        {{ term(
            'party', 'quantity', 'price', "'ROME art. " ~ article ~ "'", 'unit', 'node', detail='detail', factor='factor',
            parameters=parameters, counterparty="'SPOT_MARKET'", is_price_exact=true
        ) }}
    from {{ ref('capacity_terms') }}
    where concept = '{{ concept }}' and {{ is_this_month('month') }}
{%- endmacro %}

{# Returns the names of the concepts that settle capacity, as a list for `in`. #}
{% macro capacity_concepts() -%}
    (
        'firm_capacity_pay', 'cold_reserve_pay', 'generated_peak_pay', 'peak_purchase', 'contract_peak_purchase',
        'cold_reserve_charge', 'capacity_credit', 'peak_tariff_income', 'consumer_toll', 'peak_toll_income'
    )
{%- endmacro %}

{# Returns the kinds of agent that consume in Bolivia, as a list for `in`. #}
{% macro consumer_kinds() -%} ('distributor', 'large_user') {%- endmacro %}

{#
    Returns the `detail` of a term at one of an agent's nodes, such as "K1 at SUR". The node is named unless it is the
    agent's own. It must be named, because adjustments pair the terms of two revisions by detail and not by node.
#}
{% macro detail_at(agent, node, detail='null') -%}
    nullif(concat_ws(' at ', {{ detail }}, nullif({{ node }}, (
        select homes.node from {{ source('inputs', 'agents') }} as homes where homes.agent = {{ agent }}
    ))), '')
{%- endmacro %}

{#
    Returns a row's share of its group, by a weight that is rounded to six places. `among` lists the columns that define
    the group. Where all the weights are zero, the rows share evenly.
#}
{% macro share_by(weight, among) -%}
    {%- set whole = sum_over(six_places(weight), among) -%}
    {{ divide(
        'if(' ~ whole ~ ' = 0, 1, ' ~ six_places(weight) ~ ')',
        'if(' ~ whole ~ ' = 0, count(*) over (partition by ' ~ among ~ '), ' ~ whole ~ ')'
    ) }}
{%- endmacro %}

{#
    Returns what a contract delivers at a node (ROME arts. 74, 75). The rows must have the contract's `kind` and
    `value`, the node's `demand`, and `fixed`, which is the node's part of a fixed contract. `among` lists the columns
    that group the rows of one buyer, node and time.
#}
{% macro delivered(among) -%}
    {{ six_places(
        "case kind when 'fixed' then fixed when 'share' then " ~ times('value', 'demand') ~ ' else '
        ~ times('value', not_below_zero('demand - coalesce(' ~ sum_over('fixed', among) ~ ', 0)')) ~ ' end'
    ) }}
{%- endmacro %}

{#
    Returns a query of each row of `peak_demand` in each month of the query `months` in which the row holds. A row with
    no node gets the agent's own node, if another row of that agent and month names a node.
#}
{% macro given_peaks(months) -%}
    select
        months.month,
        given.* exclude (node),
        if(count(given.node) over (partition by months.month, given.agent) > 0, coalesce(given.node, homes.node), null)
            as node
    from {{ source('inputs', 'peak_demand') }} as given
    inner join ({{ months }}) as months on {{ within('months.month', 'given') }}
    inner join {{ source('inputs', 'agents') }} as homes on given.agent = homes.agent
{%- endmacro %}

{#
    Returns a query of a table's rows for each month that is settled. A past month that is on record takes its own rows,
    from the input table `earlier`. Any other month takes the current rows, from the table `today`.
#}
{% macro as_of_each_month(today, earlier, columns) -%}
    select settled.month, {{ columns }}
    from {{ ref('capacity_months') }} as settled
    cross join {{ today }} as today
    where not settled.is_recorded
    union all
    select month, {{ columns }} from {{ source('inputs', earlier) }}
{%- endmacro %}

{# Returns a parameter's value as it was recorded for a past month, or its current value if there is no record. #}
{% macro parameter_in(month, name) -%}
    coalesce((
        select earlier.value from {{ source('inputs', 'earlier_firm_parameters') }} as earlier
        where earlier.parameter = '{{ name }}' and earlier.month = {{ month }}
    ), {{ parameter(name) }})
{%- endmacro %}
