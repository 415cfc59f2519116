-- One row per area and interval: what its parties put into the grid and took from it, each one netted (Anexo 5 §1).
with metered as (
    select
        parties.area,
        energy.start,
        sum({{ not_below_zero('energy.mwh') }}) as generation_mwh,
        sum({{ not_below_zero('-energy.mwh') }}) as demand_mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    group by parties.area, energy.start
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
