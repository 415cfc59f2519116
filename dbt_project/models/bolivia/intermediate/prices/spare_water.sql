with water as (
    select
        draws.unit,
        levels.start,
        bool_and(stores.kind = 'reservoir' and levels.spill > 0.000001) as is_spilling,
        bool_and(levels.level > stores.least_level + 0.000001 or levels.spill > 0.000001) as has_water
    from {{ ref('store_draws') }} as draws
    inner join {{ ref('stores') }} as stores on draws.store = stores.store
    inner join {{ source('solved', 'store_levels') }} as levels on draws.store = levels.store
    group by draws.unit, levels.start
),

scheduled as (
    select
        units.unit,
        units.role,
        units.node,
        units.has_water_value,
        units.minimum_mw,
        chosen.start,
        zones.zone,
        chosen.mw,
        limits.forced_mw,
        {{ scaled('(limits.available_mw + limits.base_mw)', parameter('full_load_share')) }}
        - chosen.operating_mw as full_mw
    from {{ source('solved', 'dispatch') }} as chosen
    inner join {{ ref('dispatched_units') }} as units on chosen.unit = units.unit
    inner join {{ ref('dispatch_limits') }} as limits on chosen.unit = limits.unit and chosen.start = limits.start
    inner join {{ source('solved', 'area_prices') }} as zones on units.area = zones.area and chosen.start = zones.start
),

-- The highest cost of the thermal energy that the dispatch chose freely, above a unit's minimum and its forced output.
dearest as (
    select
        scheduled.zone,
        scheduled.start,
        max({{ divide('conditions.full_cost', 'factors.node_factor') }}) as cost
    from scheduled
    inner join {{ ref('unit_conditions') }} as conditions
        on scheduled.unit = conditions.unit and date_trunc('hour', scheduled.start) = conditions.start
    inner join {{ ref('given_factors') }} as factors
        on scheduled.node = factors.node and scheduled.start = factors.start
    where scheduled.mw > greatest(scheduled.minimum_mw, coalesce(scheduled.forced_mw, 0)) + 0.001
    group by scheduled.zone, scheduled.start
),

hydro as (
    select
        scheduled.*,
        {{ power('energy.mwh') }} as metered_mw,
        water.unit is null as is_unlimited,
        coalesce(water.is_spilling, false) as is_spilling,
        coalesce(water.has_water, true) as has_water,
        if(water.is_spilling, 0, offers.cost) as value
    from scheduled
    inner join {{ operated_energy() }} as energy
        on scheduled.unit = energy.party and scheduled.start = energy.start
    inner join {{ ref('interval_offers') }} as offers on scheduled.unit = offers.unit and scheduled.start = offers.start
    left join water on scheduled.unit = water.unit and scheduled.start = water.start
    where scheduled.role = 'hydro'
)

select
    hydro.unit,
    hydro.start,
    hydro.zone,
    {{ six_places('hydro.value') }} as value,
    hydro.is_spilling
    or (hydro.is_unlimited and hydro.value = 0)
    or (hydro.has_water and hydro.mw < hydro.full_mw and coalesce(dearest.cost, 0) <= hydro.value) as is_surplus
from hydro
left join dearest on hydro.zone = dearest.zone and hydro.start = dearest.start
where
    hydro.metered_mw < hydro.full_mw
    -- Water that the dispatch used, and that the plant did not really use, is also still available.
    and (hydro.has_water or hydro.mw > hydro.metered_mw + 0.001)
    -- An idle plant whose water has no stated value may be saving that water for dearer hours.
    and (hydro.metered_mw > 0 or hydro.has_water_value or is_surplus)
