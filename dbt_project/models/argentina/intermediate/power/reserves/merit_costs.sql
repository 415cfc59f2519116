with top_blocks as (
    select
        unit,
        fuel,
        date,
        band,
        max(cost) as cost
    from {{ ref('costs') }}
    group by all
),

thermal as (
    select
        blocks.unit,
        intervals.start,
        coalesce(min(blocks.cost) filter (where coalesce(cover.share, 1) > 0), max(blocks.cost)) as cost
    from top_blocks as blocks
    inner join {{ source('inputs', 'units') }} as units on blocks.unit = units.unit
    inner join {{ ref('intervals') }} as intervals on blocks.date = intervals.date and blocks.band = intervals.band
    left join {{ ref('fuel_cover') }} as cover
        on units.plant = cover.plant and blocks.fuel = cover.fuel and intervals.start = cover.start
    group by blocks.unit, intervals.start
),

declared as (
    select
        offers.unit,
        intervals.start,
        min(offers.value) as value
    from {{ source('inputs', 'water_offers') }} as offers
    inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'offers') }}
    group by offers.unit, intervals.start
)

select
    units.unit,
    intervals.start,
    if(units.technology in ('HI', 'HB'), coalesce(declared.value, water.value, 0), thermal.cost) as cost
from {{ source('inputs', 'units') }} as units
cross join {{ ref('intervals') }} as intervals
left join thermal on units.unit = thermal.unit and intervals.start = thermal.start
left join declared on units.unit = declared.unit and intervals.start = declared.start
left join
    {{ source('inputs', 'water_values') }} as water
    on units.unit = water.unit and {{ within('intervals.start', 'water') }}
where units.technology in {{ reserve_technologies() }} and {{ is_given('reserve_requirements') }}
