select
    energy.party,
    listed.unit,
    nodes.area,
    energy.start,
    {{ power(not_below_zero('energy.mwh - coalesce(aside.mwh, 0)')) }} as mw
from ({{ energy_by_node() }}) as energy
left join {{ ref('node_areas') }} as nodes on energy.node = nodes.node
left join {{ ref('parties') }} as listed on energy.party = listed.party
left join {{ ref('set_aside_energy') }} as aside on energy.party = aside.party and energy.start = aside.start
where
    {{ is_dispatched() }}
    and (listed.unit is not null or energy.mwh > coalesce(aside.mwh, 0))
    and energy.party not in (select units.unit from {{ ref('dispatched_units') }} as units)
union all
select
    limits.unit as party,
    limits.unit,
    units.area,
    limits.start,
    limits.base_mw as mw
from {{ ref('dispatch_limits') }} as limits
inner join {{ ref('dispatched_units') }} as units on limits.unit = units.unit
where limits.base_mw > 0
