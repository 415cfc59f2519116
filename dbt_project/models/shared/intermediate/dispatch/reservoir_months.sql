with left_over as (
    select
        store,
        arg_max(level, start) as hm3
    from {{ source('inputs', 'earlier_store_levels') }}
    group by store
),

plants as (
    select
        drawing.reservoir,
        bool_or(units.has_water_value) as has_water_value,
        bool_or(pumps.unit is not null) as is_pumped
    from {{ source('inputs', 'unit_reservoirs') }} as drawing
    inner join {{ ref('dispatched_units') }} as units on drawing.unit = units.unit
    left join {{ ref('dispatched_units') }} as pumps on drawing.unit = pumps.owner and pumps.role = 'pump'
    group by drawing.reservoir
),

opened as (
    select
        reservoirs.*,
        {{ exact('coalesce(levels.opening_hm3, left_over.hm3)') }} as opening_hm3,
        levels.closing_hm3,
        coalesce(levels.reserve_hm3, programmed.reserve_hm3) as reserve_hm3,
        plants.has_water_value,
        plants.is_pumped
    from {{ source('inputs', 'reservoirs') }} as reservoirs
    left join {{ source('inputs', 'reservoir_levels') }} as levels
        on reservoirs.reservoir = levels.reservoir and levels.month = {{ month('month_start') }}
    left join left_over on left_over.store = {{ reservoir_store('reservoirs.reservoir') }}
    left join
        {{ source('inputs', 'programmed_reserve_levels') }} as programmed
        on reservoirs.reservoir = programmed.reservoir
    left join plants on reservoirs.reservoir = plants.reservoir
    where {{ is_dispatched() }}
)

select
    reservoir,
    minimum_hm3,
    maximum_hm3,
    downstream,
    travel_hours,
    compensates,
    opening_hm3,
    coalesce(closing_hm3, if(has_water_value, minimum_hm3, opening_hm3)) as closing_hm3,
    greatest(reserve_hm3, minimum_hm3) as reserve_hm3,
    coalesce(is_pumped, false)
    or exists (
        select 1 from opened as above
        where above.downstream = opened.reservoir
    ) as is_fed,
    file,
    line
from opened
