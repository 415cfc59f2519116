with rates as (
    {% set latest_rate %}
        if(
            {{ is_given('exchange_rates') }},
            arg_max(rate, valid_from),
            {{ optional_parameter('fixed_exchange_rate') }}
        )
    {% endset %}
    select
        {{ six_places(latest_rate) }} as dollar
    from {{ source('inputs', 'exchange_rates') }}
    where valid_from <= {{ month('month_start') }}
),

bands as (
    select
    {% for band in ['peak', 'rest', 'valley'] %}
            7 * count(*) filter (where band = '{{ band }}') as {{ band }}_hours{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('hours') }}
    where date = {{ first_day() }}
),

losses as (
    select {{ divide('sum(generation_mwh - demand_mwh)', 'nullif(sum(demand_mwh), 0)') }} as share
    from {{ source('inputs', 'recorded_months') }}
)

select
    bands.*,
    (select list(distinct nodes.area order by nodes.area) from {{ source('inputs', 'nodes') }} as nodes) as areas,
    (
        select nodes.area from {{ source('inputs', 'nodes') }} as nodes
        where nodes.node = {{ month('market_node') }})
        as market_area,
    rates.dollar,
    {{ six_places(times(optional_parameter('power_price'), 'rates.dollar')) }} as power_price,
    {{ six_places(times(optional_parameter('base_power_price'), 'rates.dollar')) }} as base_price,
    {% for name in [
        'season_horizon_weeks', 'water_discount_rate', 'demand_growth', 'water_value_gap', 'water_value_passes',
        'water_value_samples', 'water_value_seed',
    ] %}
        {{ parameter(name) }} as {{ name }},
    {% endfor %}
    {% set losses_share %}coalesce({{ optional_parameter('forecast_losses_share') }}, losses.share){% endset %}
    {{ ratio(losses_share) }} as losses_share
from rates
cross join bands
cross join losses
