{{ config(meta={'table': 'simulated_reservoirs'}) }}
with mouths as (
    select rivers.*
    from {{ ref('rivers') }} as rivers
    inner join {{ ref('season_reservoirs') }} as reservoirs on rivers.reached = reservoirs.reservoir
    where reservoirs.downstream is null
),

flows as (
    select
        reservoir,
        year,
        week_start,
        hm3,
        0 as outflow_hm3,
        0 as pumped_hm3
    from {{ ref('weekly_inflows') }}
    union all
    select
        reservoir,
        year,
        week_start,
        0 as hm3,
        spill_hm3 as outflow_hm3,
        0 as pumped_hm3
    from {{ source('solved', 'simulated_reservoirs') }}
    union all
    select
        drawing.reservoir,
        simulated.year,
        simulated.week_start,
        0 as hm3,
        simulated.mwh / drawing.mwh_per_hm3 as outflow_hm3,
        coalesce(simulated.pumped_mwh / drawing.pump_mwh_per_hm3, 0) as pumped_hm3
    from {{ source('solved', 'simulated_hydro') }} as simulated
    inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on simulated.unit = drawing.unit
    where simulated.opening = 'forecast'
),

changes as (
    select
        mouths.reached,
        flows.year,
        sum(flows.hm3) as inflow_hm3,
        sum(flows.hm3 + case
            when reservoirs.downstream is null then flows.pumped_hm3 - flows.outflow_hm3
            -- Water that is still travelling to the next reservoir when the year ends.
            when flows.week_start = (select max(weeks.week_start) from {{ ref('season_weeks') }} as weeks)
                then -flows.outflow_hm3 * reservoirs.travel_hours / 168
            else 0
        end) as hm3
    from flows
    inner join mouths on flows.reservoir = mouths.reservoir
    inner join {{ ref('season_reservoirs') }} as reservoirs on flows.reservoir = reservoirs.reservoir
    group by mouths.reached, flows.year
),

stored as (
    select
        mouths.reached,
        simulated.year,
        sum(simulated.useful_hm3 - reservoirs.opening_hm3) as hm3
    from {{ source('solved', 'simulated_reservoirs') }} as simulated
    inner join mouths on simulated.reservoir = mouths.reservoir
    inner join {{ ref('season_reservoirs') }} as reservoirs on simulated.reservoir = reservoirs.reservoir
    where simulated.week_start = (select max(weeks.week_start) from {{ ref('season_weeks') }} as weeks)
    group by mouths.reached, simulated.year
)

select
    format($$The river of {} is off by {:.3f} hm³ in {}.$$, changes.reached, stored.hm3 - changes.hm3, changes.year)
        as message
from changes
left join stored on changes.reached = stored.reached and changes.year = stored.year
where coalesce(abs(stored.hm3 - changes.hm3) > 0.01 + changes.inflow_hm3 * 1e-6, true)
