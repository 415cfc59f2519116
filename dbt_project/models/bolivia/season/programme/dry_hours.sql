{% set month_after_winter %}{{ parameter('winter_season_first_month') }} + 6{% endset %}
select
    hours.start,
    hours.week_start,
    hours.band,
    needs.demand_mw
from {{ ref('season_hours') }} as hours
inner join {{ ref('forecast_needs') }} as needs on hours.start = needs.start
where {{ in_cycle('month(hours.date)', parameter('winter_season_first_month'), month_after_winter) }}
