with edges as (
    select
        costs.unit,
        costs.date,
        costs.band,
        least(costs.up_to_mw, units.capacity_mw) as up_to_mw
    from {{ ref('costs') }} as costs
    inner join {{ ref('dispatched_units') }} as units on costs.unit = units.unit
    union distinct
    select
        unit,
        date,
        band,
        0 as up_to_mw
    from {{ ref('costs') }}
    where {{ is_dispatched() }}
),

blocks as (
    select
        *,
        row_number() over rising - 1 as block,
        lag(up_to_mw, 1, 0) over rising as from_mw
    from edges
    window rising as (partition by unit, date, band order by up_to_mw)
),

-- Costs never fall as power rises. So of a fuel's declared blocks that reach an edge, the cheapest is the block that
-- contains the edge.
priced as (
    select
        blocks.*,
        costs.fuel,
        min(costs.cost) as cost
    from blocks
    inner join {{ ref('costs') }} as costs
        on
            blocks.unit = costs.unit and blocks.date = costs.date and blocks.band = costs.band
            and blocks.up_to_mw <= costs.up_to_mw
    group by all
)

select
    unit,
    date,
    band,
    block,
    fuel,
    from_mw,
    up_to_mw,
    cost,
    row_number() over (partition by unit, date, band, block order by cost, fuel) = 1 as is_cheapest
from priced
