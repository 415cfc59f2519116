-- One row per thermal unit, day, band and block: the cost at the Market of the cheapest fuel for those MW
-- (§3.2.4.3, Anexo 5 §5.1). Block 0 prices the technical minimum.
with edges as (
    select
        unit,
        date,
        band,
        up_to_mw
    from {{ ref('costs') }}
    union distinct
    select
        unit,
        date,
        band,
        0 as up_to_mw
    from {{ ref('costs') }}
),

-- Costs never fall with power, so the cheapest block that reaches an edge is one that covers it.
cheapest as (
    select
        edges.unit,
        edges.date,
        edges.band,
        edges.up_to_mw,
        min(costs.cost) as cost
    from edges
    inner join {{ ref('costs') }} as costs
        on
            edges.unit = costs.unit and edges.date = costs.date and edges.band = costs.band
            and edges.up_to_mw <= costs.up_to_mw
    group by edges.unit, edges.date, edges.band, edges.up_to_mw
),

merged as (
    select
        cheapest.unit,
        cheapest.date,
        cheapest.band,
        max(up_to_mw) as up_to_mw,
        cheapest.cost
    from cheapest
    group by cheapest.unit, cheapest.date, cheapest.band, cheapest.cost, cheapest.up_to_mw = 0
)

select
    merged.unit,
    merged.date,
    merged.band,
    row_number() over (partition by merged.unit, merged.date, merged.band order by merged.up_to_mw) - 1 as block,
    merged.up_to_mw,
    {{ divide('merged.cost', 'units.node_factor') }} as cost
from merged
inner join {{ ref('dispatched_units') }} as units on merged.unit = units.unit
