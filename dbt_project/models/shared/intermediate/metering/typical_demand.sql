select
    parties.agent,
    hours.typical_day as day_type,
    hours.hour,
    {{ mean(power(not_below_zero('-energy.mwh'))) }} as mw
from {{ ref('energy') }} as energy
left join {{ ref('parties') }} as parties on energy.party = parties.party
left join {{ ref('hours') }} as hours on date_trunc('hour', energy.start) = hours.start
where parties.unit is null and parties.kind not in ('generator', 'transmitter')
group by parties.agent, hours.typical_day, hours.hour
