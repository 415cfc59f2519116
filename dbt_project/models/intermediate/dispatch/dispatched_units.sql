-- One row per unit whose output the dispatch decides: thermal, or with a water value or an energy limit (§3.2.2).
-- The others are taken at their meters.
with valued as (
    select water.unit from {{ source('inputs', 'water_values') }} as water
    where {{ touches_month('water') }}
),

limited as (
    select limits.unit from {{ source('inputs', 'energy_limits') }} as limits
    where {{ touches_month('limits') }}
)

select
    units.unit,
    parties.area,
    parties.is_thermal,
    units.unit in (select valued.unit from valued) as has_water_value,
    units.capacity_mw,
    units.minimum_mw,
    units.start_minutes,
    units.min_up_hours,
    units.min_down_hours,
    units.ramp_mw_per_hour,
    nodes.node_factor,
    {{ divide('units.start_cost', 'nodes.node_factor') }} as start_cost
from {{ source('inputs', 'units') }} as units
left join {{ ref('parties') }} as parties on units.unit = parties.party
left join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
where
    {{ is_dispatched() }}
    and (parties.is_thermal or has_water_value or units.unit in (select limited.unit from limited))
