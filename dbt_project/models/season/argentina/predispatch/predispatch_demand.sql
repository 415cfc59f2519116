-- One row per area, month ahead, typical day and hour: demand less firm imports (Anexo 37 §3). The dry year adds backed
-- trade, and at the Market the regulating and operating reserves (Anexo 21 §4.2). What an area imports beyond its
-- demand is in `predispatch_units`.
{% set own = not_below_zero('forecast.demand_mw - forecast.import_mw') %}
select
    forecast.area,
    hours.month,
    hours.typical_day as day_type,
    hours.hour,
    hours.band,
    hours.is_paid,
    {{ six_places(mean(own)) }} as mw,
    {{ six_places(mean(
        own ~ ' + forecast.backed_mw + if(forecast.area = ' ~ setting('market_area')
        ~ ', needs.primary_mw + needs.secondary_mw + needs.operating_mw, 0)'
    )) }} as dry_mw
from {{ ref('area_forecast') }} as forecast
inner join {{ ref('season_hours') }} as hours on forecast.start = hours.start
inner join {{ ref('forecast_needs') }} as needs on forecast.start = needs.start
group by forecast.area, hours.month, hours.typical_day, hours.hour, hours.band, hours.is_paid
