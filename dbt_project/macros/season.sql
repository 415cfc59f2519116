{# Returns the first day of the month or season, as a date. #}
{% macro first_day() -%} cast({{ month('month_start') }} as date) {%- endmacro %}

{# Returns the date that is `count` months after a day. A negative count goes back. #}
{% macro months_on(day, count) -%} cast({{ day }} + to_months({{ count }}) as date) {%- endmacro %}

{# Returns the first day of the month that contains a moment. #}
{% macro month_of(moment) -%} cast(date_trunc('month', {{ moment }}) as date) {%- endmacro %}

{# Returns the first day of a day's quarter. Quarters begin in February, May, August and November. #}
{% macro quarter_of(day) -%} {{ months_on("date_trunc('quarter', " ~ day ~ ' - interval 1 month)', 1) }} {%- endmacro %}

{# Returns a column of the one-row table `season_settings`. #}
{% macro setting(name) -%} (select {{ name }} from {{ ref('season_settings') }}) {%- endmacro %}

{# Returns the kinds of agent whose demand a season forecasts, as a list for `in`. #}
{% macro forecast_kinds() -%} ('distributor', 'large_user', 'self_generator', 'non_agent') {%- endmacro %}

{# Returns a fund's balance in `season_balances`, or null if it has none there. #}
{% macro balance(fund) -%}
    (select balances.balance from {{ ref('season_balances') }} as balances where balances.fund = '{{ fund }}')
{%- endmacro %}

{# Returns an amount divided by a quantity, or zero where the quantity is zero or null. #}
{% macro shared_by(amount, quantity) -%}
    if(coalesce({{ quantity }}, 0) = 0, 0, {{ divide(amount, quantity) }})
{%- endmacro %}

{# Returns a query with one row per week and time band, with the band's `hours` and the week's `week_hours`. #}
{% macro week_bands() -%}
    select week_start, band, count(*) as hours, sum(count(*)) over (partition by week_start) as week_hours
    from {{ ref('season_hours') }}
    group by week_start, band
{%- endmacro %}

{#
    Returns a query with one row per `key`, week and time band of an input table. `hours` counts the hours that the
    table's spans cover, and `total` adds up the column `value` over those hours.
#}
{% macro given_by_band(table, key, value) -%}
    select spans.{{ key }}, hours.week_start, hours.band, sum(spans.{{ value }}) as total, count(*) as hours
    from {{ source('inputs', table) }} as spans
    inner join {{ ref('season_hours') }} as hours on {{ holds_in('hours', 'spans') }}
    group by all
{%- endmacro %}

{#
    Returns the mean of a given value over a week's band, with `usual` standing in for the hours that no span covers.
    The query must join `week_bands` as `bands`, and `given_by_band` as `given`.
#}
{% macro band_mean(usual) -%}
    {{ divide('coalesce(given.total, 0) + ' ~ times(usual, 'bands.hours - coalesce(given.hours, 0)'), 'bands.hours') }}
{%- endmacro %}

{#
    Returns a query of `rows` with two more columns (§2.4.3.3). `all_weight` is the total `weight` of the row's group,
    and `exceeded` is the weight of the group's rows whose `value` is strictly higher.
#}
{% macro with_exceedance(rows, value, among) -%}
    select
        *,
        {{ sum_over('weight', among) }} as all_weight,
        all_weight - sum(weight) over (partition by {{ among }} order by {{ value }}) as exceeded
    from {{ rows }}
{%- endmacro %}

{#
    Returns a query of the states of the Stabilisation Fund, each with the probability of exceedance, in per cent, at
    which it sets prices.
#}
{% macro fund_states() -%}
    {% for state in ['excess', 'probable_surplus', 'adequate', 'probable_shortfall', 'shortfall', 'no_resources'] %}
        select '{{ state }}' as state, {{ whole('fund_' ~ state ~ '_exceedance') }} as exceedance
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{#
    Returns a subquery of the probabilities of exceedance, in per cent, that a season needs: those of the fund's states,
    and 50.
#}
{% macro exceedances() -%} (select exceedance from ({{ fund_states() }}) union distinct select 50) {%- endmacro %}

{#
    Returns whether a hydro plant has the size and the days of storage that a class requires (Anexo 22 §1). The query
    must name the plant's row `figures`.
#}
{% macro is_as_large_as(class) -%}
    figures.capacity_mw >= {{ scaled('figures.peak_mw', parameter(class ~ '_plant_power_share')) }}
    and figures.days >= {{ parameter(class ~ '_plant_days') }}
{%- endmacro %}
