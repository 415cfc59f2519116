with weeks as (
    select
        week_start,
        band,
        count(*) as hours
    from {{ ref('dry_hours') }}
    group by week_start, band
),

years as (
    select distinct year from {{ source('solved', 'simulated_prices') }}
),

energy as (
    select
        simulated.unit,
        simulated.year,
        reservoirs.is_seasonal,
        {{ divide(times('simulated.mwh', 'weeks.hours'), 168) }} as mwh
    from {{ source('solved', 'simulated_hydro') }} as simulated
    inner join weeks on simulated.week_start = weeks.week_start
    inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on simulated.unit = drawing.unit
    inner join {{ ref('season_reservoirs') }} as reservoirs on drawing.reservoir = reservoirs.reservoir
    where simulated.opening = 'forecast'
    union all
    select
        weekly.unit,
        years.year,
        false as is_seasonal,
        {{ times('least(weekly.taken_mw, weekly.available_mw)', 'weeks.hours') }} as mwh
    from {{ ref('weekly_units') }} as weekly
    inner join weeks on weekly.week_start = weeks.week_start and weekly.band = weeks.band
    inner join {{ source('inputs', 'units') }} as units on weekly.unit = units.unit and units.technology in ('HI', 'HB')
    cross join years
    where weekly.role = 'taken'
)

select
    unit,
    year,
    {{ six_places('sum(if(is_seasonal, mwh, 0))') }} as regulable_mwh,
    {{ six_places('sum(if(is_seasonal, 0, mwh))') }} as non_regulable_mwh
from energy
group by unit, year
