with parts as (
    select
        forecast.*,
        reference.is_indicative,
        reference.price as reference_price,
        if(reference.is_indicative, 0, coalesce(deviations.amount, 0)) as deviation,
        {{ sum_over('forecast.seasonal_mwh', 'forecast.agent, forecast.quarter') }} as quarter_mwh
    from {{ ref('distributor_forecast') }} as forecast
    inner join
        {{ ref('reference_energy_prices') }} as reference
        on forecast.quarter = reference.quarter and forecast.band = reference.band
    left join {{ ref('quarter_deviations') }} as deviations on forecast.agent = deviations.agent
)

select
    agent,
    quarter,
    band,
    is_indicative,
    seasonal_mwh,
    reference_price,
    node_factor,
    {{ six_places(shared_by('deviation', 'quarter_mwh')) }} as local_surcharge,
    {{ cents('if(quarter_mwh = 0, deviation, 0)') }} as carried,
    {% set price %}{{ times('reference_price', 'node_factor') }} + local_surcharge{% endset %}
    {{ six_places(price) }} as price
from parts
