{% set hm3_a_week = 0.6048 %}
with years as (
    select distinct year from {{ ref('historical_inflows') }}
    union all
    select year({{ first_day() }}) as year
    where not {{ is_given('inflow_history') }}
),

forecast as (
    select
        spans.reservoir,
        hours.date,
        {{ mean('spans.m3_per_s') }} as m3_per_s
    from {{ source('inputs', 'inflows') }} as spans
    inner join {{ ref('hours') }} as hours on {{ within('hours.start', 'spans') }}
    group by spans.reservoir, hours.date
),

daily as (
    select
        reservoirs.reservoir,
        years.year,
        days.week_start,
        -- A reservoir that is in neither `inflow_history` nor `inflows` has no inflow of its own.
        coalesce(past.m3_per_s, forecast.m3_per_s, 0) as past_flow,
        coalesce(forecast.m3_per_s, past_flow) as flow
    from {{ source('inputs', 'reservoirs') }} as reservoirs
    cross join years
    cross join {{ ref('days') }} as days
    left join
        {{ ref('historical_inflows') }} as past
        on reservoirs.reservoir = past.reservoir and years.year = past.year and days.date = past.date
    left join forecast on reservoirs.reservoir = forecast.reservoir and days.date = forecast.date
)

select
    reservoir,
    year,
    week_start,
    count(*) as days,
    {{ six_places(times(mean('past_flow'), hm3_a_week)) }} as historical_hm3,
    {{ six_places(times(mean('flow'), hm3_a_week)) }} as hm3
from daily
group by reservoir, year, week_start
