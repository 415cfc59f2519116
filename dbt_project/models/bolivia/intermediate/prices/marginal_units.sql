with zones as (
    select distinct
        zone,
        start
    from {{ source('solved', 'area_prices') }}
),

water as (
    select
        zone,
        start,
        min(value) as value,
        min(value) filter (where is_surplus) as surplus_value
    from (
        select
            zone,
            start,
            value,
            is_surplus
        from {{ ref('spare_water') }}
        union all
        -- Curtailed generation, such as run-of-river output that its area cannot use, counts as surplus water.
        select
            areas.zone,
            areas.start,
            0 as value,
            true as is_surplus
        from {{ source('solved', 'area_prices') }} as areas
        inner join {{ source('solved', 'area_dispatch') }} as solved
            on areas.area = solved.area and areas.start = solved.start
        where solved.curtailed_mw > 0.001
    )
    group by zone, start
),

candidates as (
    select
        units.unit,
        units.start,
        zones.zone,
        units.sets_price
        and units.forced_mwh = 0
        and not units.is_cold_reserve
        and units.available_mw > 0 as is_eligible,
        units.cost,
        units.full_cost,
        if({{ has_network() }}, solved.loss_factor, factors.node_factor) as factor,
        units.is_running,
        units.has_room,
        units.is_at_minimum,
        -- A unit that is stopped or at its minimum is compared with any spare water. A unit above its minimum is
        -- compared only with surplus water.
        if(units.is_running and not units.is_at_minimum, water.surplus_value, water.value) as water_value
    from {{ ref('unit_hours') }} as units
    inner join {{ ref('parties') }} as parties on units.unit = parties.party
    inner join {{ source('solved', 'area_prices') }} as zones on parties.area = zones.area and units.start = zones.start
    inner join {{ source('solved', 'area_dispatch') }} as solved
        on parties.area = solved.area and units.start = solved.start
    inner join {{ ref('given_factors') }} as factors on parties.node = factors.node and units.start = factors.start
    left join water on zones.zone = water.zone and units.start = water.start
),

chosen as (
    select
        zones.zone,
        zones.start,
        candidates.unit,
        case
            when not candidates.is_eligible then 'last_resort'
            when candidates.zone <> zones.zone then 'cheapest_elsewhere'
            when candidates.is_running and not candidates.has_room then 'fully_loaded'
            when {{ times('candidates.water_value', 'candidates.factor') }} < candidates.cost then 'hydro_marginal'
            when not candidates.is_running then 'next_to_start'
            when candidates.is_at_minimum then 'at_minimum'
            else 'part_loaded'
        end as reason,
        if(reason in ('part_loaded', 'at_minimum'), candidates.cost, candidates.full_cost) as own_cost,
        {{ divide('own_cost', 'candidates.factor') }} as price
    from zones
    inner join candidates on zones.start = candidates.start
    qualify row_number() over (
        partition by zones.zone, zones.start
        order by
            list_position(
                ['part_loaded', 'at_minimum', 'next_to_start', 'fully_loaded', 'cheapest_elsewhere', 'last_resort'],
                if(reason = 'hydro_marginal', 'next_to_start', reason)
            ),
            if(reason in ('part_loaded', 'fully_loaded'), -price, price), candidates.unit
    ) = 1
)

select
    areas.area,
    areas.start,
    areas.zone,
    chosen.unit,
    chosen.reason,
    chosen.own_cost as cost,
    {{ six_places(required('chosen.price', 'a thermal unit to set the price')) }} as price
from {{ source('solved', 'area_prices') }} as areas
left join chosen on areas.zone = chosen.zone and areas.start = chosen.start
