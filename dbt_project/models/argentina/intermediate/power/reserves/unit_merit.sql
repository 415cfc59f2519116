select
    units.unit,
    factors.start,
    forced.unit is not null as is_forced,
    costs.cost,
    if(units.technology in ('HI', 'HB'), costs.cost, {{ six_places(divide('costs.cost', 'factors.node_factor')) }})
        as cost_at_market
from {{ source('inputs', 'units') }} as units
inner join {{ ref('given_factors') }} as factors on units.node = factors.node
left join {{ ref('merit_costs') }} as costs on units.unit = costs.unit and factors.start = costs.start
left join {{ source('inputs', 'forced_generation') }} as forced
    on
        units.unit = forced.unit and {{ within('factors.start', 'forced') }}
        and coalesce(forced.cause, 'regulation') = 'regulation'
where units.technology in {{ reserve_technologies() }} and {{ has_reserves() }}
