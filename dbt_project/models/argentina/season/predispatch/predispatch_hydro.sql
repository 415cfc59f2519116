with weekly as (
    select
        simulated.opening,
        simulated.year,
        simulated.week_start,
        simulated.unit,
        1 as weight,
        greatest(
            simulated.mwh
            - {{ shared_by(times('simulated.pumped_mwh', 'drawing.mwh_per_hm3'), 'drawing.pump_mwh_per_hm3') }},
            0
        ) as mwh
    from {{ source('solved', 'simulated_hydro') }} as simulated
    inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on simulated.unit = drawing.unit
    where {{ is_given('availability_offers') }}
),

driest as (
    select year from weekly
    where opening = 'forecast'
    group by year
    order by sum(mwh), year
    limit 1
),

chosen as (
    select
        ranked.unit,
        ranked.week_start,
        driest.year,
        min(ranked.mwh) filter (where ranked.opening = 'typical' and 2 * ranked.exceeded <= ranked.all_weight)
            as mean_mwh,
        min(ranked.mwh) filter (where ranked.opening = 'forecast' and ranked.year = driest.year) as dry_mwh
    from ({{ with_exceedance('weekly', 'mwh', 'opening, week_start, unit') }}) as ranked
    cross join driest
    group by ranked.unit, ranked.week_start, driest.year
)

select
    chosen.unit,
    weeks.month,
    chosen.year as dry_year,
    {{ six_places(mean('chosen.mean_mwh')) }} as mean_mwh,
    {{ six_places(mean('chosen.dry_mwh')) }} as dry_mwh
from chosen
inner join {{ ref('season_weeks') }} as weeks on chosen.week_start = weeks.week_start
group by chosen.unit, weeks.month, chosen.year
