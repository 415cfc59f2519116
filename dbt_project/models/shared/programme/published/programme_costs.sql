select
    unit,
    fuel as source,
    false as is_water,
    min(cost) as lowest_cost,
    max(cost) as highest_cost
from {{ ref('thermal_offers') }}
where {{ is_published('date') }}
group by unit, fuel
union all
select
    offers.unit,
    offers.source,
    true as is_water,
    min(offers.cost) as lowest_cost,
    max(offers.cost) as highest_cost
from {{ ref('interval_offers') }} as offers
inner join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
where units.has_water_value and {{ is_published('offers.start') }}
group by offers.unit, offers.source
