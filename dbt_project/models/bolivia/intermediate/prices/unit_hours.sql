with loaded as (
    select
        conditions.* exclude (conditions.start),
        energy.start,
        energy.mwh,
        energy.quality,
        {{ power('greatest(energy.mwh, 0)') }} as mw,
        least(available.available_mw, conditions.capacity_mw) as available_mw,
        least(greatest({{ divide(power('greatest(energy.mwh, 0)'), 'conditions.capacity_mw') }}, 0.5), 1) as load_share,
        coalesce(deratings.share, 0) as reserve_share
    from {{ ref('unit_conditions') }} as conditions
    inner join {{ operated_energy() }} as energy
        on conditions.unit = energy.party and conditions.start = date_trunc('hour', energy.start)
    inner join {{ ref('unit_availability') }} as available
        on conditions.unit = available.unit and energy.start = available.start
    inner join {{ ref('unit_deratings') }} as deratings
        on conditions.unit = deratings.unit and energy.start = deratings.start
)

select
    loaded.unit,
    loaded.start,
    loaded.mwh,
    loaded.quality,
    loaded.available_mw,
    loaded.full_cost,
    {% set heat_rate %}
        if(
            loaded.load_share < 0.75,
            {{ between('loaded.heat_rate_50', 'loaded.heat_rate_75', '4 * loaded.load_share - 2') }},
            {{ between('loaded.heat_rate_75', 'loaded.heat_rate_100', '4 * loaded.load_share - 3') }}
        )
    {% endset %}
    {{ variable_cost(heat_rate) }} as cost,
    coalesce(capacity.cold_mw > 0, false) as is_cold_reserve,
    {{ energy_of('if(capacity.cold_mw > 0, loaded.mw, least(loaded.mw, coalesce(forced.mw, 0)))') }} as forced_mwh,
    loaded.sets_price,
    loaded.mw > {{ scaled('loaded.capacity_mw', parameter('running_share')) }} as is_running,
    {{ times('loaded.mw', '1 + loaded.reserve_share') }}
    < {{ scaled('loaded.available_mw', parameter('full_load_share')) }}
        as has_room,
    {{ scaled('loaded.mw', parameter('full_load_share')) }} <= units.minimum_mw as is_at_minimum
from loaded
inner join {{ source('inputs', 'units') }} as units on loaded.unit = units.unit
left join {{ ref('unit_capacity') }} as capacity on loaded.unit = capacity.unit and not capacity.is_final
left join {{ ref('forced_output') }} as forced on loaded.unit = forced.unit and loaded.start = forced.start
