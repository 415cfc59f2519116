select
    parties.agent,
    energy.party,
    parties.node,
    intervals.date,
    intervals.band,
    {{ six_places("if(bool_or(energy.quality = 'missing'), null, sum(energy.mwh))") }} as mwh,
    {{ six_places('sum(programmed.mwh)') }} as programmed_mwh,
    {{ worst_quality('energy.quality') }} as quality
from {{ ref('energy') }} as energy
inner join {{ ref('parties') }} as parties on energy.party = parties.party
inner join {{ ref('intervals') }} as intervals on energy.start = intervals.start
left join {{ source('inputs', 'in_force_energy') }} as programmed
    on energy.party = programmed.party and energy.start = programmed.start
group by parties.agent, energy.party, parties.node, intervals.date, intervals.band
