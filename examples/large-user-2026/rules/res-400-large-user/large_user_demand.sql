select
    parties.agent,
    parties.node,
    energy.start,
    {{ smaller('energy.mwh', 0) }} as mwh,
    energy.quality
from {{ ref('energy') }} as energy
inner join {{ ref('parties') }} as parties on energy.party = parties.party
inner join {{ source('inputs', 'agents') }} as agents on parties.agent = agents.agent
where agents.kind = 'large_user'
