select
    forecast.area,
    hours.week_start,
    hours.band,
    {{ six_places(mean('forecast.demand_mw + forecast.export_mw')) }} as mw,
    {{ six_places(mean('forecast.export_mw')) }} as export_mw
from {{ ref('area_forecast') }} as forecast
inner join {{ ref('season_hours') }} as hours on forecast.start = hours.start
group by forecast.area, hours.week_start, hours.band
