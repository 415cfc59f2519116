select
    buyers.agent,
    buyers.kind,
    energy.node,
    energy.start,
    -energy.mwh as mwh,
    energy.quality
from ({{ energy_by_node() }}) as energy
inner join {{ ref('parties') }} as buyers on energy.party = buyers.party
where buyers.unit is null
