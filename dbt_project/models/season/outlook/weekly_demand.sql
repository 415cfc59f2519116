-- One row per area, week and band: the mean power to serve, with firm exports and less firm imports (§2.2).
select
    forecast.area,
    weeks.week_start,
    hours.band,
    {{ six_places(not_below_zero(mean('forecast.demand_mw + forecast.export_mw - forecast.import_mw'))) }} as mw
from {{ ref('area_forecast') }} as forecast
inner join {{ ref('season_hours') }} as hours on forecast.start = hours.start
inner join {{ ref('season_weeks') }} as weeks on hours.week_start = weeks.week_start
group by forecast.area, weeks.week_start, hours.band
