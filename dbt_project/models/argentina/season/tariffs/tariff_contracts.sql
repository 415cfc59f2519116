select
    contracts.agent,
    contracts.contract,
    hours.band,
    {{ six_places('sum(contracts.mwh)') }} as mwh,
    {% set mean_price = divide(
        sum_of_products('contracts.mwh', 'contracts.energy_price'), 'nullif(sum(contracts.mwh), 0)'
    ) %}
    {% set price %}{{ mean_price }} + coalesce(additional.price, 0){% endset %}
    {{ six_places(price) }} as price
from {{ ref('forecast_contracts') }} as contracts
inner join {{ ref('season_hours') }} as hours on contracts.start = hours.start and {{ is_this_month('hours.quarter') }}
left join
    {{ ref('seasonal_additional_prices') }} as additional
    on hours.quarter = additional.quarter and hours.band = additional.band
where contracts.is_in_tariffs
group by contracts.agent, contracts.contract, hours.band, additional.price
