-- One row per area and interval: the unit that sets its zone's price, and that cost before loss factors. It is the
-- dearest at part load; else the cheapest that could start, at full load; else the dearest at full load (ROME arts. 1,
-- 50, 63). A zone with none takes the cheapest elsewhere.
with zones as (
    select distinct
        zone,
        start
    from {{ source('solved', 'area_prices') }}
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
        case
            when not units.is_running then 'next_to_start' when units.has_room then 'part_loaded' else 'fully_loaded'
        end
            as state,
        units.cost,
        units.full_cost,
        if({{ has_network() }}, solved.loss_factor, factors.node_factor) as node_factor
    from {{ ref('unit_hours') }} as units
    inner join {{ ref('parties') }} as parties on units.unit = parties.party
    inner join {{ source('solved', 'area_prices') }} as zones on parties.area = zones.area and units.start = zones.start
    inner join {{ source(
        'solved', 'area_dispatch'
    ) }} as solved on parties.area = solved.area and units.start = solved.start
    inner join {{ ref('given_factors') }} as factors on parties.node = factors.node and units.start = factors.start
),

chosen as (
    select
        zones.zone,
        zones.start,
        candidates.unit,
        case
            when not candidates.is_eligible then 'last_resort'
            when candidates.zone <> zones.zone then 'cheapest_elsewhere'
            else candidates.state
        end as reason,
        if(reason = 'part_loaded', candidates.cost, candidates.full_cost) as own_cost,
        {{ divide('own_cost', 'candidates.node_factor') }} as price
    from zones
    inner join candidates on zones.start = candidates.start
    qualify row_number() over (
        partition by zones.zone, zones.start
        order by
            list_position(
                ['part_loaded', 'next_to_start', 'fully_loaded', 'cheapest_elsewhere', 'last_resort'], reason
            ),
            if(reason like '%loaded', -price, price), candidates.unit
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
