with history as (
    select
        min(file) as file,
        null as line,
        {{ first_day() }} as since
    from {{ source('inputs', 'inflow_history') }}
    having count(*) > 0 and not exists (select 1 from {{ ref('historical_inflows') }})
),

forecast as (
    select
        min(spans.file) as file,
        min(spans.line) as line,
        spans.reservoir,
        count(distinct days.date) as days
    from {{ source('inputs', 'inflows') }} as spans
    left join {{ ref('days') }} as days on {{ within('days.date', 'spans') }}
    anti join {{ source('inputs', 'inflow_history') }} as past on spans.reservoir = past.reservoir
    group by spans.reservoir
),

dry as (
    select
        reservoirs.file,
        reservoirs.line,
        reservoirs.reservoir
    from {{ source('inputs', 'reservoirs') }} as reservoirs
    where
        reservoirs.reservoir not in (
            select rivers.reached from {{ ref('rivers') }} as rivers
            where
                rivers.reservoir in (select past.reservoir from {{ source('inputs', 'inflow_history') }} as past)
                or rivers.reservoir in (select spans.reservoir from {{ source('inputs', 'inflows') }} as spans)
        )
        and reservoirs.reservoir not in (
            select drawing.reservoir from {{ source('inputs', 'unit_reservoirs') }} as drawing
            where drawing.pump_mwh_per_hm3 is not null
        )
)

{{ problems(
    'history', 'true',
    "$$No year from the day and month of {} is covered by every reservoir's series.$$", 'since',
    '$$Give at least one whole year of them all, with no gaps.$$'
) }}
union all
{{ problems(
    'forecast', 'days < (select count(*) from ' ~ ref('days') ~ ')',
    '$${} has no history, and its forecast covers only {} days of the year.$$', 'reservoir, days',
    '$$Give its past years in inflow_history.$$'
) }}
union all
{{ problems(
    'dry', 'true',
    '$$No water reaches {}.$$', 'reservoir',
    '$$Give its past years in inflow_history, if only as 0.$$'
) }}
union all
{{ problems(
    ref('season_reservoirs'), 'opening_hm3 is null',
    '$${} is seasonal, and has no opening volume.$$', 'reservoir',
    "$$Give it for the season's first month in reservoir_levels.$$"
) }}
union all
{{ problems(
    ref('season_reservoirs'), 'least(opening_hm3, typical_hm3) < 0 or greatest(opening_hm3, typical_hm3) > useful_hm3',
    '$$The opening or typical volume of {} is outside its limits.$$', 'reservoir',
    '$$Correct it in reservoir_levels or hydro_plants.$$'
) }}
