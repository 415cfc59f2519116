select
    conditions.unit,
    'declared' as fuel,
    factors.week_start,
    conditions.band,
    {{ six_places(mean('conditions.full_cost')) }} as cost,
    {{ six_places(divide(mean('conditions.full_cost'), 'factors.node_factor')) }} as cost_at_market,
    'declared' as origin
from {{ ref('unit_conditions') }} as conditions
inner join {{ source('inputs', 'units') }} as units on conditions.unit = units.unit
inner join {{ ref('weekly_factors') }} as factors
    on units.node = factors.node and {{ week_of(
        'conditions.date'
    ) }} = factors.week_start and conditions.band = factors.band
group by conditions.unit, factors.week_start, conditions.band, factors.node_factor
