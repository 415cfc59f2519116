{% set own = not_below_zero('forecast.demand_mw - forecast.import_mw') %}
select
    forecast.area,
    hours.month,
    hours.typical_day as day_type,
    hours.hour,
    hours.band,
    hours.is_paid,
    {{ six_places(mean(own)) }} as mw,
    {% set reserves_mw %}
        if(forecast.area = {{ setting('market_area') }}, needs.primary_mw + needs.secondary_mw + needs.operating_mw, 0)
    {% endset %}
    {% set dry_mw %}{{ own }} + forecast.backed_mw + {{ reserves_mw }}{% endset %}
    {{ six_places(mean(dry_mw)) }} as dry_mw
from {{ ref('area_forecast') }} as forecast
inner join {{ ref('season_hours') }} as hours on forecast.start = hours.start
inner join {{ ref('forecast_needs') }} as needs on forecast.start = needs.start
group by forecast.area, hours.month, hours.typical_day, hours.hour, hours.band, hours.is_paid
