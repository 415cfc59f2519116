select
    simulated.unit,
    simulated.week_start,
    {{ six_places(mean('simulated.value')) }} as value
from {{ source('solved', 'simulated_hydro') }} as simulated
inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on simulated.unit = drawing.unit
inner join {{ ref('season_reservoirs') }} as reservoirs on drawing.reservoir = reservoirs.reservoir
where simulated.opening = 'forecast' and reservoirs.is_seasonal
group by simulated.unit, simulated.week_start
