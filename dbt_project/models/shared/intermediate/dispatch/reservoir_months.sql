{% set last_month %}date_trunc('month', {{ month('month_end') }} - interval 1 day){% endset %}
with left_over as (
    select
        store,
        arg_max(level, start) as hm3,
        max(start) >= {{ calendar_month() }} as is_of_this_month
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
        {% set opening_hm3 %}
            coalesce(readings.hm3, if(left_over.is_of_this_month, left_over.hm3, null), levels.opening_hm3, left_over.hm3)
        {% endset %}
        {{ exact(opening_hm3) }} as opening_hm3,
        coalesce(
            last_levels.closing_hm3,
            if(plants.has_water_value, null, coalesce(last_levels.opening_hm3, levels.opening_hm3))
        ) as months_closing_hm3,
        coalesce(levels.reserve_hm3, programmed.reserve_hm3) as reserve_hm3,
        plants.has_water_value,
        plants.is_pumped
    from {{ source('inputs', 'reservoirs') }} as reservoirs
    left join {{ source('inputs', 'reservoir_levels') }} as levels
        on reservoirs.reservoir = levels.reservoir and levels.month = {{ calendar_month() }}
    left join {{ source('inputs', 'reservoir_levels') }} as last_levels
        on reservoirs.reservoir = last_levels.reservoir and last_levels.month = {{ last_month }}
    left join {{ source('inputs', 'reservoir_readings') }} as readings
        on reservoirs.reservoir = readings.reservoir and readings.date = {{ month('month_start') }}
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
    -- A run that ends within a month aims for a point on the straight line to that month's closing volume.
    {% set share_of_the_way %}
        {% set hours_left = "date_diff('hour', " ~ month('month_start') ~ ', ' ~ last_month ~ ' + interval 1 month)' %}
        {{ divide(hours_in_month(), hours_left) }}
    {% endset %}
    case
        when months_closing_hm3 is null then if(has_water_value, minimum_hm3, opening_hm3)
        when day({{ month('month_end') }}) = 1 then months_closing_hm3
        else opening_hm3 + {{ scaled('months_closing_hm3 - opening_hm3', share_of_the_way) }}
    end as closing_hm3,
    greatest(reserve_hm3, minimum_hm3) as reserve_hm3,
    coalesce(is_pumped, false)
    or exists (
        select 1 from opened as above
        where above.downstream = opened.reservoir
    ) as is_fed,
    file,
    line
from opened
