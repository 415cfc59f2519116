-- One row per metered agent and interval: what it took, at its node (ROME art. 72).
select
    parties.agent,
    parties.kind,
    parties.node,
    energy.start,
    -energy.mwh as mwh,
    energy.quality
from {{ ref('energy') }} as energy
inner join {{ ref('parties') }} as parties on energy.party = parties.party
where parties.unit is null
