{% macro first_day() -%} cast({{ month('month_start') }} as date) {%- endmacro %}

{% macro months_on(day, count) -%} cast({{ day }} + to_months({{ count }}) as date) {%- endmacro %}

{% macro month_of(moment) -%} cast(date_trunc('month', {{ moment }}) as date) {%- endmacro %}

{# Quarters begin in February, May, August and November. #}
{% macro quarter_of(day) -%} {{ months_on("date_trunc('quarter', " ~ day ~ ' - interval 1 month)', 1) }} {%- endmacro %}

{% macro setting(name) -%} (select {{ name }} from {{ ref('season_settings') }}) {%- endmacro %}

{% macro forecast_kinds() -%} ('distributor', 'large_user', 'self_generator', 'non_agent') {%- endmacro %}

{% macro balance(fund) -%}
    (select balances.balance from {{ ref('season_balances') }} as balances where balances.fund = '{{ fund }}')
{%- endmacro %}

{# What is shared among nobody is nothing. #}
{% macro shared_by(amount, quantity) -%}
    if(coalesce({{ quantity }}, 0) = 0, 0, {{ divide(amount, quantity) }})
{%- endmacro %}

{# By week and band: its `hours`, and the week's. #}
{% macro week_bands() -%}
    select week_start, band, count(*) as hours, sum(count(*)) over (partition by week_start) as week_hours
    from {{ ref('season_hours') }}
    group by week_start, band
{%- endmacro %}

{# By `key`, week and band: the `hours` that a table's spans cover, and the `total` of their `value` over those. #}
{% macro given_by_band(table, key, value) -%}
    select spans.{{ key }}, hours.week_start, hours.band, sum(spans.{{ value }}) as total, count(*) as hours
    from {{ source('inputs', table) }} as spans
    inner join {{ ref('season_hours') }} as hours on {{ holds_in('hours', 'spans') }}
    group by all
{%- endmacro %}

{# On those two, as `bands` and `given`: the band's mean, with `usual` in the hours that no span covers. #}
{% macro band_mean(usual) -%}
    {{ divide('coalesce(given.total, 0) + ' ~ times(usual, 'bands.hours - coalesce(given.hours, 0)'), 'bands.hours') }}
{%- endmacro %}

{# Adds `exceeded`, the weight of the cases whose `value` is strictly higher, and `all_weight` (§2.4.3.3). #}
{% macro with_exceedance(rows, value, among) -%}
    select
        *,
        {{ sum_over('weight', among) }} as all_weight,
        all_weight - sum(weight) over (partition by {{ among }} order by {{ value }}) as exceeded
    from {{ rows }}
{%- endmacro %}

{% macro fund_states() -%}
    {% for state in ['excess', 'probable_surplus', 'adequate', 'probable_shortfall', 'shortfall', 'no_resources'] %}
        select '{{ state }}' as state, {{ whole('fund_' ~ state ~ '_exceedance') }} as exceedance
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{% macro exceedances() -%} (select exceedance from ({{ fund_states() }}) union distinct select 50) {%- endmacro %}

{# Whether a plant's `figures` reach that class in size and storage (Anexo 22 §1). #}
{% macro is_as_large_as(class) -%}
    figures.capacity_mw >= {{ scaled('figures.peak_mw', parameter(class ~ '_plant_power_share')) }}
    and figures.days >= {{ parameter(class ~ '_plant_days') }}
{%- endmacro %}
