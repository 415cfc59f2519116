with power as (
    select
    {% for kind in ['monthly_base', 'seasonal_reliability', 'seasonal_reserve'] %}
            max(price) filter (where kind = '{{ kind }}') as {{ kind }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('seasonal_power_prices') }}
    where not is_indicative
),

parts as (
    select
        prices.agent,
        prices.band,
        nodes.adaptation_factor,
        prices.price + coalesce(additional.price, 0) as energy_price,
        power.seasonal_reliability,
        {{ scaled('power.monthly_base', 'ratios.paid_hours_ratio') }}
        + power.seasonal_reserve
        + services.price as power_price,
        {{ scaled(sum_over('forecast.demand_mwh', 'prices.agent'), 'ratios.band_ratio') }} as band_mwh,
        ratios.working_ratio,
        forecast.passed_mwh,
        forecast.passed_working_mwh
    from {{ ref('seasonal_energy_prices') }} as prices
    cross join power
    inner join {{ ref('distributor_forecast') }} as forecast
        on prices.agent = forecast.agent and prices.quarter = forecast.quarter and prices.band = forecast.band
    inner join {{ ref('applied_tariff_ratios') }} as ratios on prices.agent = ratios.agent and prices.band = ratios.band
    inner join {{ source('inputs', 'agents') }} as agents on prices.agent = agents.agent
    inner join {{ source('inputs', 'nodes') }} as nodes on agents.node = nodes.node
    inner join {{ ref('service_areas') }} as areas on agents.node = areas.node
    inner join {{ ref('seasonal_power_prices') }} as services
        on
            prices.quarter = services.quarter
            and services.kind = 'seasonal_services'
            and areas.area is not distinct from services.area
    left join
        {{ ref('seasonal_additional_prices') }} as additional
        on prices.quarter = additional.quarter and prices.band = additional.band
    where not prices.is_indicative
)

select
    parts.agent,
    parts.band,
    {{ six_places(scaled('parts.power_price', 'adaptation_factor')) }} as power_price,
    {% set spot_working_mwh %}{{ scaled('band_mwh', 'working_ratio') }} - passed_working_mwh{% endset %}
    {% set working_share %}
        if(
            band = 'valley' or {{ six_places('band_mwh - passed_mwh') }} <= 0,
            0,
            least(greatest({{ divide(spot_working_mwh, 'band_mwh - passed_mwh') }}, 0), 1)
        )
    {% endset %}
    {{ ratio(working_share) }} as working_share,
    {% set price_with_reliability %}
        parts.energy_price + {{ scaled(times('seasonal_reliability', 'adaptation_factor'), 'working_share') }}
    {% endset %}
    {{ six_places(price_with_reliability) }} as energy_price
from parts
