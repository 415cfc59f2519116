with metered as (
    select
        nodes.area,
        energy.start,
        sum({{ not_below_zero('energy.mwh') }}) as generation_mwh,
        sum({{ not_below_zero('-energy.mwh') }}) as demand_mwh
    from ({{ energy_by_node() }}) as energy
    left join {{ ref('node_areas') }} as nodes on energy.node = nodes.node
    group by nodes.area, energy.start
)

select
    areas.area,
    intervals.start,
    -- An area may have no party at all.
    {{ six_places('coalesce(metered.generation_mwh, 0)') }} as generation_mwh,
    {{ six_places('coalesce(metered.demand_mwh, 0)') }} as demand_mwh
from (select distinct nodes.area from {{ ref('node_areas') }} as nodes) as areas
cross join {{ ref('intervals') }} as intervals
left join metered on areas.area = metered.area and intervals.start = metered.start
